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

  /**
   * Bodies that fail only for what an earlier message was charged with. They are not among the
   * failed.
   */
  public long repeatingBodies;

  public long errors;
  public long tolerated;
  public long warnings;

  /** Warnings that --fail-on names. */
  public long failingWarnings;

  /** Findings that are waived, and so are neither errors nor warnings here. */
  public long waived;

  /** Findings that an earlier message was charged with, and that are in no other figure. */
  public long repeated;

  /** Messages whose signatures were not verified. */
  public long signed;

  /** Values that stayed encrypted. */
  public long encrypted;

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
        int repeating = verdict.onlyRepeatsFailure(lenient) ? 1 : 0;
        repeatingBodies += repeating;
        failedBodies += failed - repeating;
      } else if (verdict.kind() != null) {
        unchecked++;
      }
      encrypted += verdict.sealed().values();
      verdict.findings().forEach(finding -> add(finding, verdict.ruling(finding)));
    }
    signed += found.stream().anyMatch(verdict -> verdict.sealed().signatures()) ? 1 : 0;
  }

  private void add(Finding finding, Ruling ruling) {
    unchecked += isUnchecked(finding) ? 1 : 0;
    if (ruling.isRepeat()) {
      repeated++;
    } else if (ruling.waived()) {
      waived++;
    } else if (finding.isError()) {
      errors++;
      tolerated += finding.tolerated() ? 1 : 0;
    } else {
      warnings++;
      failingWarnings += ruling.fails() ? 1 : 0;
    }
  }

  /** What only a key could have checked, in words; or empty. */
  public String sealed() {
    return Sealed.words(signed, encrypted);
  }
}
