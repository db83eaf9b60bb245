package dev.mcptt.xml.protection;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;

/**
 * A protected message was refused. It yields no plaintext; answer it with 403 and {@link
 * #warningHeader}.
 */
public final class ProtectionException extends McpttXmlException {
  private static final long serialVersionUID = 1;

  /** What failed. */
  public enum Reason {
    /** A signature is missing, does not hold, or is of a kind that is not accepted. */
    INTEGRITY,
    /**
     * An item cannot be decrypted, its plaintext is refused, or it had to be encrypted and is not.
     */
    DECRYPTION,
    /** A signature or an item names a key that is not known. */
    UNKNOWN_KEY
  }

  /** Whether the failure was in a signature. */
  private final boolean verifying;

  private ProtectionException(Finding finding, boolean verifying) {
    super(finding);
    this.verifying = verifying;
  }

  static ProtectionException verifying(Finding finding) {
    return new ProtectionException(finding, true);
  }

  static ProtectionException decrypting(Finding finding) {
    return new ProtectionException(finding, false);
  }

  /** Returns what failed. */
  public Reason reason() {
    return finding().code().equals(Code.PROTECTION_UNKNOWN_KEY.id)
        ? Reason.UNKNOWN_KEY
        : verifying ? Reason.INTEGRITY : Reason.DECRYPTION;
  }

  /** Returns the number for the Warning header: 139 if verifying failed, 140 if decrypting did. */
  public int warningCode() {
    return verifying ? 139 : 140;
  }

  /**
   * Returns the warning text of TS 24.379 4.4, such as {@code 139 integrity protection check
   * failed}.
   */
  public String warningText() {
    return warningCode()
        + (verifying ? " integrity protection check failed" : " unable to decrypt XML content");
  }

  /**
   * Returns the value of the Warning header for the 403 response.
   *
   * @param host the host name of the server that refuses, with a port or without
   * @throws IllegalArgumentException if that is no host name or address
   */
  public String warningHeader(String host) {
    if (!host.matches("[\\w.:\\[\\]-]+")) {
      throw new IllegalArgumentException(Words.quote(host) + " is not a host name");
    }
    return "399 " + host + " \"" + warningText() + '"';
  }
}
