package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.secrecy.Secrets;

/**
 * What this library never shows, for your own logs and reports: access tokens, group keys, and the
 * credentials of SIP and SDP.
 */
public final class Masking {
  private Masking() {}

  /** Tells whether an element of this name holds a secret, such as {@code mcptt-access-token}. */
  public static boolean isSecret(String elementName) {
    return Secrets.isSecret(elementName);
  }

  /**
   * Returns a value, a body or a whole SIP message with a star for each character of a secret. It
   * does not look into a part that is compressed or in base64.
   */
  public static String masked(String text) {
    return Secrets.masked(text);
  }
}
