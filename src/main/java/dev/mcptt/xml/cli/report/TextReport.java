package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import java.util.List;

/** Prints findings as a compiler does. */
public final class TextReport implements Report {
  private final Console console;

  public TextReport(Console console) {
    this.console = console;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {

    SourceText source = null;
    for (Verdict verdict : verdicts) {
      for (Finding finding : verdict.findings()) {
        source = source == null ? new SourceText(unit) : source;
        console.line(verdict.format(finding));
        source.excerpt(finding).forEach(console::line);
      }
    }
  }

  @Override
  public void finish(Tally tally) {
    console.line(
        (tally.messages + tally.unchecked == 0
                ? ""
                : count(tally.messages, "message", "messages")
                    + ", "
                    + count(tally.unchecked, "part", "parts")
                    + " not checked; ")
            + count(tally.bodies, "body", "bodies")
            + " checked: "
            + (tally.bodies - tally.failedBodies)
            + " passed, "
            + tally.failedBodies
            + " failed; "
            + count(tally.errors, "error", "errors")
            + (tally.errors > 0 ? " (" + tally.tolerated + " tolerated), " : ", ")
            + count(tally.warnings, "warning", "warnings")
            + (tally.otherParts > 0
                ? "; "
                    + count(tally.otherParts, "XML part", "XML parts")
                    + " of other standards not checked"
                : ""));
  }

  private static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
