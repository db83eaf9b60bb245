package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import java.util.List;
import java.util.Set;

/** Counts what a run has examined. Every report gives these figures. */
public final class Tally {
  private static final Set<String> PASSED_OVER =
      Set.of(Code.MIME_UNREACHABLE.id, Code.MIME_NOT_CHECKED.id, InputCode.ENCRYPTED.id());

  public final boolean lenient;
  public long messages;
  public long verdicts;
  public long failedVerdicts;
  public long bodies;
  public long failedBodies;
  public long errors;
  public long tolerated;
  public long warnings;

  /** Parts and stretches of input that were not checked. */
  public long unchecked;

  /** XML parts that were passed over because they belong to other standards. */
  public long otherParts;

  public Tally(boolean lenient) {
    this.lenient = lenient;
  }

  /** Tells whether a finding says that something was not checked. */
  public static boolean isUnchecked(Finding finding) {
    return InputCode.isUnchecked(finding) || PASSED_OVER.contains(finding.code());
  }

  public void add(Unit unit, List<Verdict> found) {
    messages += unit.message() == null ? 0 : 1;
    for (Verdict verdict : found) {
      int failed = verdict.passes(lenient) ? 0 : 1;
      verdicts++;
      failedVerdicts += failed;
      if (verdict.isBody()) {
        bodies++;
        failedBodies += failed;
      } else if (verdict.kind() != null) {
        unchecked++;
      }
      for (Finding finding : verdict.findings()) {
        errors += finding.isError() ? 1 : 0;
        tolerated += finding.isError() && finding.tolerated() ? 1 : 0;
        warnings += finding.isError() ? 0 : 1;
        unchecked += isUnchecked(finding) ? 1 : 0;
      }
    }
  }
}
