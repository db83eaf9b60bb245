package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Ruling;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints findings as a compiler does. */
public final class TextReport implements Report {
  private final Console console;

  public TextReport(Console console) {
    this.console = console;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {

    SourceText source = null;
    Map<String, Set<String>> repeated = new LinkedHashMap<>();
    for (Verdict verdict : verdicts) {
      for (Finding finding : verdict.findings()) {
        Ruling ruling = verdict.ruling(finding);
        if (ruling.isRepeat()) {
          repeated
              .computeIfAbsent(
                  ruling.place() + ", charged to " + ruling.author(), key -> new LinkedHashSet<>())
              .add(finding.code());
          continue;
        }
        console.line(verdict.format(finding));
        if (!ruling.waived()) {
          source = source == null ? new SourceText(unit) : source;
          source.excerpt(finding).forEach(console::line);
        }
      }
    }
    repeated.forEach(
        (first, codes) ->
            console.line(
                unit.origin().prefix()
                    + ":"
                    + unit.firstLine()
                    + ":1: note: repeats what was found at "
                    + first
                    + " "
                    + codes));
  }

  @Override
  public void finish(Tally tally) {
    if (!tally.sealed().isEmpty()) {
      console.line(tally.sealed());
    }
    console.line(
        (tally.messages + tally.unchecked == 0
                ? ""
                : count(tally.messages, "message", "messages")
                    + ", "
                    + count(tally.unchecked, "part", "parts")
                    + " not checked; ")
            + count(tally.bodies, "body", "bodies")
            + " checked: "
            + (tally.bodies - tally.failedBodies - tally.repeatingBodies)
            + " passed, "
            + tally.failedBodies
            + " failed"
            + (tally.repeatingBodies > 0
                ? ", " + count(tally.repeatingBodies, "repeats", "repeat") + " a failure; "
                : "; ")
            + count(tally.errors, "error", "errors")
            + (tally.errors > 0 ? " (" + tally.tolerated + " tolerated), " : ", ")
            + count(tally.warnings, "warning", "warnings")
            + (tally.failingWarnings > 0 ? " (" + tally.failingWarnings + " failing)" : "")
            + (tally.waived > 0 ? ", " + tally.waived + " waived" : "")
            + (tally.repeated > 0
                ? "; "
                    + count(tally.repeated, "repeated finding", "repeated findings")
                    + " not counted"
                : "")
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
