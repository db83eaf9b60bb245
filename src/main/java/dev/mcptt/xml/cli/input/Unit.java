package dev.mcptt.xml.cli.input;

import dev.mcptt.xml.sip.SipMessage;
import org.jspecify.annotations.Nullable;

/**
 * One body on its own, one SIP message with or without a body, or one stretch of input that could
 * not be read.
 *
 * @param bytes the body, where there is no message
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Unit(
    Origin origin, byte[] bytes, @Nullable SipMessage message, Copy copy, Context context) {
  Unit(Origin origin, byte[] bytes, @Nullable SipMessage message, Copy copy) {
    this(origin, bytes, message, copy, Context.NONE);
  }

  public Unit with(Context known) {
    return new Unit(origin, bytes, message, copy, known);
  }

  /** Its frame in a capture, and else its first line in its file. */
  public String place() {
    return origin.seen().frame() > 0 ? "frame " + origin.seen().frame() : "line " + firstLine();
  }

  public int firstLine() {
    return isUnread()
        ? copy.findings().get(0).line()
        : origin.places().inFile(message == null ? 1 : message.line(), 1).line();
  }

  public static Unit ofBody(String file, byte[] bytes) {
    return new Unit(Origin.of(file), bytes, null, Copy.exact(Copy.Medium.PLAIN));
  }

  /** Tells whether there is nothing to it but the findings of its copy. */
  public boolean isUnread() {
    return message == null && !copy.findings().isEmpty();
  }
}
