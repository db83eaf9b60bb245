package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.html.Markup.badges;
import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.wbr;

import dev.mcptt.xml.cli.input.Times;
import dev.mcptt.xml.cli.report.Signal;
import j2html.tags.DomContent;
import j2html.tags.specialized.OlTag;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Draws the messages of a call as arrows between lanes. The style sheet places them by class. */
final class Ladder {
  private static final int MOST_LANES = 8;

  private final UnaryOperator<String> laneOf;
  private final List<String> lanes;

  private Ladder(List<Rung> steps, UnaryOperator<String> laneOf) {
    this.laneOf = laneOf;
    lanes =
        steps.stream()
            .flatMap(step -> Stream.of(step.from(), step.to()))
            .map(laneOf)
            .distinct()
            .toList();
  }

  /** The steps whose numbers are among the detailed ones are links. */
  static DomContent of(List<Rung> steps, Set<Long> detailed) {
    Ladder ladder = new Ladder(steps, endpoint -> endpoint);
    if (ladder.lanes.size() > MOST_LANES) {
      // Each connection of a host may have a port of its own.
      ladder = new Ladder(steps, endpoint -> endpoint.replaceFirst(":[0-9]+$", ""));
    }
    return each(
        ladder.draw(steps, detailed),
        iff(
            !steps.stream().allMatch(Rung::addressed),
            p("Where the input has no addresses, the lanes are the URIs in From and To.")
                .withClass("quiet")));
  }

  private DomContent draw(List<Rung> steps, Set<Long> detailed) {
    List<String> heads =
        lanes.size() <= MOST_LANES
            ? lanes
            : Stream.concat(lanes.stream().limit(MOST_LANES - 1), Stream.of("others")).toList();
    OlTag rungs = ol();
    boolean manyFiles = steps.stream().map(Rung::file).distinct().count() > 1;
    String file = "";
    for (Rung step : steps) {
      rungs.condWith(manyFiles && !step.file().equals(file), li(step.file()).withClass("file"));
      rungs.with(rung(step, detailed.contains(step.number())));
      file = step.file();
    }
    return div(div(each(heads, head -> span(head(head)))).withClass("lanes"), rungs)
        .withClasses(
            "ladder",
            "n" + heads.size(),
            steps.stream().allMatch(step -> step.time().isEmpty()) ? "untimed" : "timed");
  }

  /** In a narrow lane it breaks before the port or the domain. */
  private static DomContent head(String name) {
    return b(each(Stream.of(name.split("(?=:[0-9]+$|@)")).map(piece -> each(text(piece), wbr()))));
  }

  private int lane(String endpoint) {
    return Math.min(MOST_LANES - 1, lanes.indexOf(laneOf.apply(endpoint)));
  }

  private DomContent rung(Rung step, boolean detailed) {
    int from = lane(step.from());
    int to = lane(step.to());
    String tone = tone(step);
    String about =
        step.procedure()
            + (step.procedure().isEmpty() || step.kinds().isEmpty() ? "" : ": ")
            + String.join(", ", step.kinds());
    return li(
            span(Times.clock(step.time())).withClass("time"),
            div(div(
                        detailed
                            ? a(step.title()).withHref("#" + step.anchor())
                            : span(step.title()),
                        span(" from " + step.from() + " to " + step.to()).withClass("spoken"),
                        text(" "),
                        badges(step.levels(), step.signals()),
                        iff(!about.isEmpty(), span(about).withClass("kinds")),
                        each(
                            step.remarks(),
                            remark -> span(remark.text()).withClasses("remark", remark.style())))
                    .withClasses(
                        "arrow",
                        "a" + Math.min(from, to),
                        "w" + Math.abs(to - from),
                        from < to ? "right" : from > to ? "left" : "self"))
                .withClass("track"))
        .withCondClass(!tone.isEmpty(), tone);
  }

  private static String tone(Rung step) {
    if (step.isFaulty()) {
      return "faulty";
    }
    if (step.levels().contains(Level.WARNING)) {
      return "warning";
    }
    return step.isRaised() ? "urgent" : step.signals().contains(Signal.UNKNOWN) ? "doubt" : "";
  }
}
