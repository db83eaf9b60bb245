package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.Headline.cut;
import static dev.mcptt.xml.cli.report.html.Markup.badge;
import static dev.mcptt.xml.cli.report.html.Markup.count;
import static dev.mcptt.xml.cli.report.html.Markup.style;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.mark;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import dev.mcptt.xml.cli.examination.Ruling;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.report.EncodedLines;
import dev.mcptt.xml.cli.report.SourceText;
import dev.mcptt.xml.finding.Finding;
import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A source text with each finding below its line. Of a long one it keeps the start and those. */
final class Listing {
  private static final int MOST_LINES = 400;
  private static final int MOST_CHARACTERS = 32_000;
  private static final int CONTEXT_LINES = 2;
  private static final int CONTEXT_CHARACTERS = 150;
  private static final Pattern TOKEN = Pattern.compile("<[^<>]{1,100}>|[^\\s<>]{1,100}");

  /** A finding with the name that links give it. */
  record Note(String anchor, Verdict verdict, Finding finding) {
    Level level() {
      return Level.of(finding, verdict.ruling(finding));
    }

    Finding inFile() {
      return verdict.origin().inFile(finding);
    }
  }

  private final SourceText source;
  private final Origin origin;
  private final NavigableMap<Integer, List<Note>> byLine = new TreeMap<>();
  private final DivTag listing = div().withClass("source");
  private int room = MOST_CHARACTERS;

  private Listing(SourceText source, Origin origin) {
    this.source = source;
    this.origin = origin;
  }

  static DomContent of(SourceText source, Origin origin, List<Note> notes) {
    return new Listing(source, origin).render(notes);
  }

  private DomContent render(List<Note> notes) {
    for (Note note : notes) {
      int line = note.finding().line();
      if (line < source.firstLine() || line > source.lastLine()) {
        listing.with(finding(note));
      } else {
        byLine.computeIfAbsent(line, key -> new ArrayList<>()).add(note);
      }
    }
    for (int line = source.firstLine(); line <= source.lastLine(); line++) {
      int start = line;
      if (source.isEncoded(line) || !isShown(line)) {
        boolean encoded = source.isEncoded(line);
        while (line < source.lastLine()
            && source.isEncoded(line + 1) == encoded
            && (encoded || !isShown(line + 1))) {
          line++;
        }
        String lines = count(line - start + 1, "line", "lines");
        row(
            start,
            span(lines + (encoded ? " of encoded or binary content not shown" : " left out"))
                .withClass("omitted"));
      } else {
        row(line, marked(source.line(line), byLine.getOrDefault(line, List.of())));
      }
      byLine
          .subMap(start, true, line, true)
          .forEach((number, here) -> listing.with(each(here, Listing::finding)));
    }
    return listing;
  }

  private boolean isShown(int line) {
    return (room > 0 && line - source.firstLine() < MOST_LINES)
        || !byLine.subMap(line - CONTEXT_LINES, true, line + CONTEXT_LINES, true).isEmpty();
  }

  private void row(int line, DomContent content) {
    listing.with(
        div(span(String.valueOf(origin.places().inFile(line, 1).line())), code(content))
            .withCondClass(byLine.containsKey(line), "hit"));
  }

  private DomContent marked(String line, List<Note> notes) {
    List<DomContent> pieces = new ArrayList<>();
    Matcher token = TOKEN.matcher(line);
    int done = 0;
    for (int column : notes.stream().mapToInt(note -> note.finding().column()).sorted().toArray()) {
      if (column > done
          && column <= line.length()
          && token.region(column - 1, line.length()).lookingAt()) {
        pieces.add(plain(line.substring(done, token.start())));
        pieces.add(mark(token.group()));
        done = token.end();
      }
    }
    pieces.add(plain(line.substring(done)));
    return each(pieces.stream());
  }

  private DomContent plain(String text) {
    int head = Math.max(room, CONTEXT_CHARACTERS);
    int tail = text.length() - CONTEXT_CHARACTERS;
    room -= text.length();
    return tail <= head
        ? text(text)
        : each(
            text(text.substring(0, head)),
            span(" " + count(tail - head, "character", "characters") + " left out ")
                .withClass("omitted"),
            text(text.substring(tail)));
  }

  private static DomContent finding(Note note) {
    Finding finding = note.inFile();
    Level level = note.level();
    Ruling ruling = note.verdict().ruling(note.finding());
    return p(
            badge(level),
            text(message(finding) + " "),
            span(
                    code(finding.code()),
                    iff(finding.line() > 0, text(" at " + finding.line() + ":" + finding.column())),
                    iff(
                        ruling.isRepeat(),
                        text("; charged to " + ruling.author() + ", at " + ruling.place())))
                .withClass("quiet"))
        .withId(note.anchor())
        .withClasses("finding", style(level));
  }

  static String message(Finding finding) {
    return cut(EncodedLines.maskedInFinding(finding.message()), 1000);
  }
}
