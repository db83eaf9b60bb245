package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.Headline.cut;
import static dev.mcptt.xml.cli.report.html.Markup.badge;
import static dev.mcptt.xml.cli.report.html.Markup.badges;
import static dev.mcptt.xml.cli.report.html.Markup.count;
import static j2html.TagCreator.article;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Context;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.SourceText;
import dev.mcptt.xml.cli.report.ValueRow;
import dev.mcptt.xml.cli.report.geo.Place;
import dev.mcptt.xml.cli.report.geo.PlaceFinder;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.location.LocationBody;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import j2html.tags.DomContent;
import j2html.tags.specialized.TableTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the page says of one unit: its source with the findings, its values and drawings. */
final class Detail {
  private static final int MOST_FINDINGS = 100;
  private static final int MOST_VALUES = 300;
  private static final int MOST_DRAWINGS = 12;
  private static final int MOST_DECODED_PARTS = 6;
  private static final int MOST_CHANGES = 40;
  private static final int DEEPEST = 7;

  private final Glossary glossary;
  private final Rung step;
  private final Unit unit;
  private final List<Verdict> verdicts;
  private final List<Listing.Note> notes = new ArrayList<>();
  private int values;
  private int drawings;

  Detail(Rung step, Unit unit, List<Verdict> verdicts, Glossary glossary) {
    this.glossary = glossary;
    this.step = step;
    this.unit = unit;
    this.verdicts = verdicts;
    for (Verdict verdict : verdicts) {
      verdict
          .findings()
          .forEach(
              finding ->
                  notes.add(
                      new Listing.Note(
                          step.anchor() + "f" + (notes.size() + 1), verdict, finding)));
    }
    notes.sort(Comparator.comparing(Listing.Note::level));
  }

  /** Its findings, worst first. */
  List<Listing.Note> notes() {
    return notes;
  }

  /** Those of its findings that {@link #render} shows. */
  List<Listing.Note> shownNotes() {
    return notes.subList(0, Math.min(MOST_FINDINGS, notes.size()));
  }

  String render() {
    List<DomContent> bodies = verdicts.stream().filter(Verdict::isBody).map(this::body).toList();
    return article(
            details(
                    summary(
                        h3(text(step.title() + " "), badges(step.levels(), step.signals())),
                        span(whereabouts()).withClass("quiet")),
                    div(
                            div(
                                Listing.of(new SourceText(unit), unit.origin(), shownNotes()),
                                omitted(notes.size() - MOST_FINDINGS, "finding", "findings"),
                                each(decodedParts().stream())),
                            iff(
                                !bodies.isEmpty() || unit.context().changes() != null,
                                div(
                                        changes(),
                                        each(bodies.stream()),
                                        omitted(values - MOST_VALUES, "value", "values"),
                                        omitted(drawings - MOST_DRAWINGS, "drawing", "drawings"))
                                    .withClass("bodies")))
                        .withClass("panes"))
                .condAttr(!verdicts.isEmpty(), "open", null))
        .withId(step.anchor())
        .withCondClass(step.isFaulty(), "faulty")
        .render();
  }

  /** The source hides an encoded body, so its text follows, for the findings to refer to. */
  private List<DomContent> decodedParts() {
    SipMessage message = unit.message();
    if (message == null || verdicts.stream().noneMatch(Verdict::decoded)) {
      return List.of();
    }
    SipBody whole = message.body();
    return verdicts.stream()
        .filter(verdict -> verdict.decoded() && verdict.origin().inside().isEmpty())
        .map(verdict -> verdict.origin().part())
        .filter(
            number -> {
              Part part = whole.parts().get(number - 1);
              return part.isEncoded()
                  || whole.containersOf(part).stream().anyMatch(Part::isEncoded);
            })
        .limit(MOST_DECODED_PARTS)
        .map(
            number -> {
              Unit decoded = Unit.ofBody("", whole.parts().get(number - 1).decodedContent());
              return each(
                  h4("Part " + number + ", decoded").withClass("decoded"),
                  Listing.of(new SourceText(decoded), decoded.origin(), List.of()));
            })
        .toList();
  }

  private DomContent changes() {
    List<Context.Change> changes = unit.context().changes();
    if (changes == null || changes.isEmpty()) {
      return text("");
    }
    return each(
        h4(
            text("Changes by this hop "),
            span("since " + unit.context().passesOn()).withClass("quiet")),
        table(
                each(
                    changes.subList(0, Math.min(MOST_CHANGES, changes.size())),
                    change ->
                        tr(th(Markup.style(change.verb()) + " " + change.name()), td(change.text()))
                            .withClass(Markup.style(change.verb()))))
            .withClass("values"),
        omitted(changes.size() - MOST_CHANGES, "change", "changes"));
  }

  private String whereabouts() {
    Origin origin = unit.origin();
    return Stream.of(
            step.from().isEmpty() ? "" : step.from() + " → " + step.to(),
            step.time(),
            origin.file(),
            unit.context().procedure(),
            step.remarks().stream()
                .filter(remark -> remark.style().equals("refusal"))
                .map(Rung.Remark::text)
                .collect(Collectors.joining()))
        .filter(fact -> !fact.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private static DomContent omitted(int number, String one, String many) {
    return number > 0 ? p(count(number, one, many) + " left out.").withClass("omitted") : text("");
  }

  private DomContent body(Verdict verdict) {
    Body body = verdict.body();
    Origin origin = verdict.origin();
    DomContent heading =
        h4(
            text(Rung.kindOf(verdict) + " "),
            span((origin.part() > 0 ? "part " + origin.part() + " " : "")
                    + (origin.inside().isEmpty() ? "" : "inside " + origin.inside() + " "))
                .withClass("quiet"),
            iff(verdict.isValid(), badge("✓ valid", "passed")));
    if (body == null) {
      return each(heading, p("It was refused, so it has no values.").withClass("omitted"));
    }
    TableTag table = table().withClass("values");
    ValueRow.forEach(
        body,
        row -> {
          if (++values <= MOST_VALUES) {
            table.with(value(row));
            glossary.add(body.kind(), row.path());
          }
        });
    List<DomContent> figures = new ArrayList<>();
    if (body instanceof LocationBody<?> location) {
      for (Place place : PlaceFinder.in(location)) {
        if (++drawings <= MOST_DRAWINGS) {
          figures.add(Drawing.of(place));
        }
      }
    }
    return each(heading, each(figures.stream()), table);
  }

  private static DomContent value(ValueRow row) {
    return tr(
            th(cut(row.name(), 80)).withClass("d" + Math.min(DEEPEST, row.depth())),
            td(cut(Secrets.masked(row.text()), 500)))
        .withClass(row.state());
  }
}
