package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.html.Markup.badge;
import static dev.mcptt.xml.cli.report.html.Markup.count;
import static dev.mcptt.xml.cli.report.html.Markup.number;
import static dev.mcptt.xml.cli.report.html.Markup.style;
import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import dev.mcptt.xml.cli.report.Explanations;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Counts every finding by code and by sender, and links to the first of each. */
final class FindingIndex {
  private static final int MOST_SENDERS = 40;
  private static final int MOST_WORDINGS = 5;
  private static final int MOST_LINKS = 8;
  private static final String OTHERS = "other senders";

  private record Kind(Level level, String code) {
    static Kind of(Listing.Note note) {
      return new Kind(note.level(), note.finding().code());
    }
  }

  /** The findings of one code from one sender. */
  private static final class Cell {
    final Map<String, List<DomContent>> linksByWording = new LinkedHashMap<>();
    final Map<String, String> elementByWording = new HashMap<>();
    long count;
    long linked;
  }

  private final Map<Kind, Map<String, Cell>> cells = new LinkedHashMap<>();
  private final Set<String> senders = new HashSet<>();

  private Cell cell(Rung step, Listing.Note note) {
    if (senders.size() < MOST_SENDERS) {
      senders.add(step.sender());
    }
    return cells
        .computeIfAbsent(Kind.of(note), kind -> new LinkedHashMap<>())
        .computeIfAbsent(
            senders.contains(step.sender()) ? step.sender() : OTHERS, sender -> new Cell());
  }

  /** Returns whether no finding of its code and sender has a link yet. */
  boolean add(Rung step, Listing.Note note) {
    if (note.level() == Level.REPEATED) {
      return false;
    }
    Cell cell = cell(step, note);
    cell.count++;
    return cell.linked == 0;
  }

  /** For a finding that was added, and that the page shows. */
  void link(Rung step, Listing.Note note) {
    if (note.level() == Level.REPEATED) {
      return;
    }
    Cell cell = cell(step, note);
    String wording = Listing.message(note.finding());
    if (cell.linksByWording.size() < MOST_WORDINGS) {
      cell.linksByWording.putIfAbsent(wording, new ArrayList<>());
      cell.elementByWording.computeIfAbsent(wording, key -> Glossary.describe(note.finding()));
    }
    List<DomContent> links = cell.linksByWording.get(wording);
    if (links != null && links.size() < MOST_LINKS) {
      int line = note.inFile().line();
      String where = step.topic().isCall() ? step.title() : step.topic().name();
      links.add(a(where + (line > 0 ? ", line " + line : "")).withHref("#" + note.anchor()));
      cell.linked++;
    }
  }

  boolean has(Predicate<Level> wanted) {
    return cells.keySet().stream().map(Kind::level).anyMatch(wanted);
  }

  DomContent byCode(Predicate<Level> wanted) {
    return each(
        cells.entrySet().stream()
            .filter(group -> wanted.test(group.getKey().level()))
            .sorted(
                Comparator.<Map.Entry<Kind, Map<String, Cell>>, Level>comparing(
                        group -> group.getKey().level())
                    .thenComparingLong(group -> -total(group.getValue())))
            .map(group -> group(group.getKey(), group.getValue())));
  }

  private static long total(Map<String, Cell> bySender) {
    return bySender.values().stream().mapToLong(cell -> cell.count).sum();
  }

  private static String anchor(Kind kind) {
    return style(kind.level()) + "-" + kind.code();
  }

  private static DomContent group(Kind kind, Map<String, Cell> bySender) {
    return div(
            h3(
                badge(kind.level()),
                code(kind.code()),
                span(" × " + number(total(bySender))).withClass("quiet")),
            p(Explanations.of(kind.code()).map(FindingIndex::withoutGrades).orElse(""))
                .withClass("quiet"),
            each(
                bySender.entrySet().stream()
                    .sorted(Comparator.comparingLong(sender -> -sender.getValue().count))
                    .map(sender -> occurrences(sender.getKey(), sender.getValue()))))
        .withId(anchor(kind))
        .withClasses("group", style(kind.level()));
  }

  /** The page has badges, and no key to the letters. */
  private static String withoutGrades(Explanations.Explanation code) {
    return code.text()
            .replaceAll(" \\([WTUR]\\)", "")
            .replaceAll("\\bW\\b", "a warning")
            .replaceAll("\\bT\\b", "tolerated")
            .replaceAll("\\bU\\b", "unreadable")
            .replaceAll("\\bR\\b", "refused")
        + ".";
  }

  private static DomContent occurrences(String sender, Cell cell) {
    return div(
            b(sender),
            div(
                each(
                    cell.linksByWording.entrySet(),
                    wording ->
                        p(
                            text(wording.getKey()),
                            small(cell.elementByWording.getOrDefault(wording.getKey(), "")),
                            span().with(wording.getValue()).withClass("links"))),
                iff(
                    cell.count > cell.linked,
                    p(count(cell.count - cell.linked, "finding is", "findings are")
                            + " counted and not listed here.")
                        .withClass("omitted"))))
        .withClass("sender");
  }

  DomContent bySender() {
    Map<String, Map<Level, List<DomContent>>> codes = new LinkedHashMap<>();
    cells.keySet().stream()
        .sorted(Comparator.comparing(Kind::level))
        .forEach(
            kind ->
                cells
                    .getOrDefault(kind, Map.of())
                    .forEach(
                        (sender, cell) ->
                            codes
                                .computeIfAbsent(sender, key -> new EnumMap<>(Level.class))
                                .computeIfAbsent(kind.level(), level -> new ArrayList<>())
                                .add(
                                    a(kind.code() + " × " + number(cell.count))
                                        .withHref("#" + anchor(kind)))));
    return ul(each(
            codes.entrySet(),
            sender ->
                li(
                    b(sender.getKey()),
                    div(
                        each(
                            sender.getValue().entrySet(),
                            level ->
                                span(badge(level.getKey()))
                                    .with(level.getValue())
                                    .withClass("links"))))))
        .withClass("senders");
  }
}
