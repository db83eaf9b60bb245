package dev.mcptt.xml.cli.input;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Words;

/**
 * Where a body comes from. A number is 0 where it does not apply.
 *
 * @param message the number of the SIP message in its file or frame
 * @param part the number of the part in its message
 * @param inside the URI that holds the body, such as "Refer-To" or "entry 2"; empty if none does
 */
public record Origin(
    String file,
    Passage seen,
    FilePositions places,
    String callId,
    int message,
    int part,
    String inside) {
  public static Origin of(String file) {
    return new Origin(file, Passage.NONE, FilePositions.SAME, "", 0, 0, "");
  }

  public Origin withPart(int number) {
    return new Origin(file, seen, places, callId, message, number, inside);
  }

  /** For the body in a URI that stands here. */
  public Origin withUri(String place) {
    return new Origin(
        file,
        seen,
        places,
        callId,
        message,
        part,
        inside.isEmpty() ? place : inside + ", " + place);
  }

  /** A finding about the unit's own text, with the line and column that a user looks up. */
  public Finding inFile(Finding finding) {
    if (finding.line() == 0) {
      return finding;
    }
    FilePositions.LineAndColumn place = places.inFile(finding.line(), finding.column());
    return Findings.moved(finding, place.line(), place.column(), "");
  }

  /** What stands before the line and column of a finding. */
  public String prefix() {
    return seen.frame() == 0
        ? file
        : file
            + "[frame "
            + seen.frame()
            + (message == 0 ? "" : ", Call-ID " + Words.shorten(callId))
            + "]";
  }

  public String title() {
    return prefix()
        + (message <= (seen.frame() > 0 ? 1 : 0) ? "" : ", message " + message)
        + (message > 0 || places.equals(FilePositions.SAME)
            ? ""
            : ", line " + places.inFile(1, 1).line())
        + (part == 0 ? "" : ", part " + part)
        + (inside.isEmpty() ? "" : ", inside " + inside);
  }
}
