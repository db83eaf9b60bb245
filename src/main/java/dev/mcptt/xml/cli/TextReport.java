package dev.mcptt.xml.cli;

import dev.mcptt.xml.finding.Finding;
import java.util.List;

/** Prints findings as a compiler does. */
final class TextReport {
  private final Console console;
  private final boolean lenient;
  private int bodies;
  private int failed;
  private int errors;
  private int tolerated;
  private int warnings;

  TextReport(Console console, boolean lenient) {
    this.console = console;
    this.lenient = lenient;
  }

  void add(Unit unit, List<Verdict> verdicts) {
    SourceText source = null;
    for (Verdict verdict : verdicts) {
      bodies++;
      failed += verdict.passes(lenient) ? 0 : 1;
      for (Finding finding : verdict.findings()) {
        errors += finding.isError() ? 1 : 0;
        tolerated += finding.isError() && finding.tolerated() ? 1 : 0;
        warnings += finding.isError() ? 0 : 1;
        source = source == null ? new SourceText(unit) : source;
        console.line(verdict.format(finding));
        source.excerpt(finding).forEach(console::line);
      }
    }
  }

  void summarise(int otherParts) {
    console.line(
        count(bodies, "body", "bodies")
            + " checked: "
            + (bodies - failed)
            + " passed, "
            + failed
            + " failed; "
            + count(errors, "error", "errors")
            + (errors > 0 ? " (" + tolerated + " tolerated), " : ", ")
            + count(warnings, "warning", "warnings")
            + (otherParts > 0
                ? "; "
                    + count(otherParts, "XML part", "XML parts")
                    + " of other standards not checked"
                : ""));
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
