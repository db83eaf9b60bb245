package dev.mcptt.xml.cli.input;

import dev.mcptt.xml.finding.Finding;
import java.util.List;

/**
 * How far a unit can be trusted to be what was sent.
 *
 * @param findings what the reader has to say, with the lines of the unit
 * @param changes what the medium may have done to the octets, such as "changed its line ends"
 * @param keepsLength false if a Content-Length cannot be held against this copy
 */
public record Copy(
    Medium medium, List<Finding> findings, List<String> changes, boolean keepsLength) {
  /** The one change that a Content-Length can show to be undone. */
  public static final String LINE_ENDS = "changed its line ends";

  /** What a unit was taken from. */
  public enum Medium {
    /** A file of nothing but a body or messages. */
    PLAIN,
    LOG,
    SCENARIO,
    CAPTURE
  }

  public static Copy exact(Medium medium, Finding... findings) {
    return new Copy(medium, List.of(findings), List.of(), true);
  }

  public boolean isWhole() {
    return findings.stream().noneMatch(InputCode::isUnchecked);
  }
}
