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
public record Unit(Origin origin, byte[] bytes, @Nullable SipMessage message, Copy copy) {
  public static Unit ofBody(String file, byte[] bytes) {
    return new Unit(Origin.of(file), bytes, null, Copy.exact(Copy.Medium.PLAIN));
  }

  /** Tells whether there is nothing to it but the findings of its copy. */
  public boolean isUnread() {
    return message == null && !copy.findings().isEmpty();
  }
}
