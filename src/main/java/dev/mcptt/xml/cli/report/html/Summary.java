package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.html.Markup.badge;
import static dev.mcptt.xml.cli.report.html.Markup.count;
import static dev.mcptt.xml.cli.report.html.Markup.number;
import static j2html.TagCreator.b;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.header;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Signal;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;

/** The figures of the whole input, and the verdict. */
final class Summary {
  private static final int MOST_FILES = 3;

  private final Tally tally;
  private final List<String> files = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();
  private String lastFile = "";

  private boolean lacksFiles;
  private long fileCount;

  private long unchecked;
  private long raised;
  private long doubtful;

  Summary(Tally tally) {
    this.tally = tally;
  }

  void add(Rung step, Unit unit) {
    if (!unit.origin().file().equals(lastFile)) {
      lastFile = unit.origin().file();
      if (++fileCount <= MOST_FILES) {
        files.add(lastFile.equals("-") ? "standard input" : lastFile);
      }
    }

    raised += step.isRaised() ? 1 : 0;
    doubtful += step.signals().contains(Signal.UNKNOWN) ? 1 : 0;
  }

  void finish(boolean lacksFiles) {
    unchecked = tally.unchecked;
    this.lacksFiles = lacksFiles;
    if (lacksFiles) {
      gaps.add("At least one file could not be read to its end. Standard error has the reason.");
    }
    gap(tally.otherParts, "XML part belongs", "XML parts belong", " to other standards.");
    gap(tally.encrypted, "value is", "values are", " encrypted, and could not be checked.");
    gap(tally.signed, "message is", "messages are", " signed; verifying takes the right --key.");
  }

  private void gap(long number, String one, String many, String rest) {
    if (number > 0) {
      gaps.add(count(number, one, many) + rest);
      unchecked += number;
    }
  }

  /** What was not checked, and has no finding to say so. */
  DomContent gaps() {
    return each(
        gaps, gap -> p(badge(Level.UNCHECKED), text(gap)).withClasses("group", "unchecked"));
  }

  boolean hasGaps() {
    return !gaps.isEmpty();
  }

  String verdict() {
    if (tally.failedVerdicts > 0) {
      return "✕ Failed";
    }
    if (lacksFiles || tally.bodies == 0) {
      return tally.bodies == 0 ? "? Nothing was checked" : "? Incomplete";
    }
    return (unchecked > 0 ? "✓ Passed, as far as it was checked" : "✓ Passed")
        + (tally.waived > 0 ? ", with " + number(tally.waived) + " waived" : "");
  }

  String subject() {
    return String.join(", ", files)
        + (fileCount > MOST_FILES ? " and " + number(fileCount - MOST_FILES) + " more" : "");
  }

  DomContent render() {
    return header(
            p("MCPTT bodies" + (files.isEmpty() ? "" : " in " + subject())).withClass("quiet"),
            h1(verdict()),
            iff(
                tally.lenient,
                p("Checked with --lenient: a tolerated error does not fail a body.")),
            ul(
                    iff(tally.messages > 0, figure(tally.messages, "message", "messages", "")),
                    figure(tally.bodies, "body checked", "bodies checked", ""),
                    figure(tally.failedBodies, "body failed", "bodies failed", "error"),
                    figure(tally.errors, "error", "errors", "error"),
                    figure(tally.warnings, "warning", "warnings", "warning"),
                    iff(tally.waived > 0, figure(tally.waived, "waived", "waived", "")),
                    iff(
                        tally.repeated > 0,
                        figure(tally.repeated, "repeat not counted", "repeats not counted", "")),
                    figure(unchecked, "not checked", "not checked", "unchecked"),
                    figure(raised, "with emergency or alert", "with emergency or alert", "urgent"),
                    iff(
                        doubtful > 0,
                        figure(doubtful, "emergency unknown", "emergency unknown", "unchecked")))
                .withClass("figures"))
        .withId("top")
        .withClass(
            tally.failedVerdicts > 0
                ? "error"
                : lacksFiles || tally.bodies == 0 ? "unchecked" : "passed");
  }

  private static DomContent figure(long number, String one, String many, String style) {
    return li(b(number(number)), text(" " + (number == 1 ? one : many)))
        .withCondClass(number > 0 && !style.isEmpty(), style);
  }
}
