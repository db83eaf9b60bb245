package dev.mcptt.xml.cli;

import dev.mcptt.xml.internal.report.Words;

/**
 * Where a body comes from. A number is 0 where it does not apply.
 *
 * @param message the number of the SIP message in its file
 * @param part the number of the part in its message
 */
record Origin(String file, long frame, String callId, int message, int part) {
  static Origin of(String file) {
    return new Origin(file, 0, "", 0, 0);
  }

  Origin withPart(int number) {
    return new Origin(file, frame, callId, message, number);
  }

  /** What stands before the line and column of a finding. */
  String prefix() {
    return frame == 0
        ? file
        : file + "[frame " + frame + ", Call-ID " + Words.shorten(callId) + "]";
  }

  String title() {
    return prefix()
        + (message == 0 || frame > 0 ? "" : ", message " + message)
        + (part == 0 ? "" : ", part " + part);
  }
}
