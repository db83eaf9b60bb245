package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.sip.SipMessage;

/**
 * The start line and headers of a message in a log.
 *
 * @param length up to and with the blank line
 * @param declared the Content-Length, or -1 if it has none that is a number
 */
record Head(int length, int declared, String contentType) {
  static Head of(CharSequence text, Intake intake) {
    int length = 0;
    while (length < text.length() && !endsWithBlankLine(text, length)) {
      length++;
    }
    SipMessage head = intake.frame(text.subSequence(0, length).toString()).get(0);
    return new Head(length, Intake.declaredLength(head), head.header("Content-Type").orElse(""));
  }

  /** Tells whether nothing more of the body is to come, even if its CRs were lost. */
  boolean isFinishedBy(String body) {
    return Originals.withCrlf(body).length() >= declared || BodyEnd.of(body, contentType) >= 0;
  }

  static boolean endsWithBlankLine(CharSequence text, int end) {
    return end > 2
        && text.charAt(end - 1) == '\n'
        && text.charAt(text.charAt(end - 2) == '\r' ? end - 3 : end - 2) == '\n';
  }
}
