package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.html.Markup.badges;
import static dev.mcptt.xml.cli.report.html.Markup.count;
import static j2html.TagCreator.a;
import static j2html.TagCreator.code;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import dev.mcptt.xml.cli.report.Signal;
import j2html.TagCreator;
import j2html.rendering.HtmlBuilder;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The section of one call with all its legs, or of what a file holds besides messages. */
final class Call {
  static final Comparator<Call> WORST_FIRST =
      Comparator.comparing((Call call) -> call.levels.isEmpty())
          .thenComparing(call -> call.levels.stream().findFirst().orElse(Level.WARNING))
          .thenComparing(call -> call.signals.stream().noneMatch(Signal::isRaised));

  private static final int MOST_LEGS = 12;

  private final Rung first;
  private final List<Rung> steps = new ArrayList<>();
  private final Map<Long, String> details = new LinkedHashMap<>();
  private final Set<Level> levels = EnumSet.noneOf(Level.class);
  private final Set<Signal> signals = EnumSet.noneOf(Signal.class);
  private final Set<String> legs = new LinkedHashSet<>();
  private long total;

  Call(Rung first) {
    this.first = first;
  }

  /** Counts a step, whether or not it is shown. */
  void note(Rung step) {
    total++;
    if (!step.leg().isEmpty() && legs.size() <= MOST_LEGS) {
      legs.add(step.leg());
    }
    levels.addAll(step.levels());
    signals.addAll(step.signals());
  }

  /** The detail is markup that {@link Detail} rendered, or empty. */
  void show(Rung step, String detail) {
    steps.add(step);
    if (!detail.isEmpty()) {
      details.put(step.number(), detail);
    }
  }

  int shown() {
    return steps.size();
  }

  private String anchor() {
    return "c" + first.number();
  }

  private String name() {
    return first.topic().name().isEmpty() ? "(no Call-ID)" : first.topic().name();
  }

  DomContent entry() {
    return li(
        a(code(name())).withHref("#" + anchor()),
        span(first.topic().isCall()
                ? first.label() + ", " + count(total, "message", "messages")
                : String.join(", ", first.kinds()))
            .withClass("quiet"),
        span(badges(levels, signals)));
  }

  /** Its elements are made when it is written, so that the heap holds those of one call only. */
  DomContent render() {
    return new DomContent() {
      @Override
      public <A extends Appendable> A render(HtmlBuilder<A> builder, Object model)
          throws IOException {
        return content().render(builder, model);
      }
    };
  }

  private DomContent content() {
    boolean isCall = first.topic().isCall();
    return section(
            h2(text(isCall ? "Call " : "File "), code(name())),
            iff(
                !legs.isEmpty(),
                p("Further legs: "
                        + legs.stream().limit(MOST_LEGS).collect(Collectors.joining("; "))
                        + (legs.size() > MOST_LEGS ? "; and more." : "."))
                    .withClass("quiet")),
            isCall ? Ladder.of(steps, details.keySet()) : null,
            iff(
                total > details.size(),
                p("Left out to keep the page small: the source and values of "
                        + count(total - details.size(), "message", "messages")
                        + (total > steps.size()
                            ? ", and " + count(total - steps.size(), "arrow", "arrows") + "."
                            : "."))
                    .withClass("omitted")),
            each(details.values(), TagCreator::rawHtml),
            p(
                    a("↑ Start of this section").withHref("#" + anchor()),
                    a("↑ Summary").withHref("#top"))
                .withClass("back"))
        .withId(anchor())
        .withClass("call");
  }
}
