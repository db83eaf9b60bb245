package dev.mcptt.xml.cli.report;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import java.util.List;
import java.util.Set;

/** Prints findings as a compiler does. */
public final class TextReport implements Report {
  private static final Set<String> UNCHECKED =
      Set.of(Code.MIME_UNREACHABLE.id, Code.MIME_NOT_CHECKED.id);

  private final Console console;
  private final boolean lenient;
  private int messages;
  private int unchecked;
  private int bodies;
  private int failed;
  private int errors;
  private int tolerated;
  private int warnings;

  public TextReport(Console console, boolean lenient) {
    this.console = console;
    this.lenient = lenient;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    messages += unit.message() == null ? 0 : 1;
    SourceText source = null;
    for (Verdict verdict : verdicts) {
      unchecked += verdict.kind() != null && !verdict.isBody() ? 1 : 0;
      bodies += verdict.isBody() ? 1 : 0;
      failed += verdict.isBody() && !verdict.passes(lenient) ? 1 : 0;
      for (Finding finding : verdict.findings()) {
        errors += finding.isError() ? 1 : 0;
        tolerated += finding.isError() && finding.tolerated() ? 1 : 0;
        warnings += finding.isError() ? 0 : 1;
        unchecked += InputCode.isUnchecked(finding) || UNCHECKED.contains(finding.code()) ? 1 : 0;
        source = source == null ? new SourceText(unit) : source;
        console.line(verdict.format(finding));
        source.excerpt(finding).forEach(console::line);
      }
    }
  }

  @Override
  public void finish(int otherParts) {
    console.line(
        (messages + unchecked == 0
                ? ""
                : count(messages, "message", "messages")
                    + ", "
                    + count(unchecked, "part", "parts")
                    + " not checked; ")
            + count(bodies, "body", "bodies")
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
