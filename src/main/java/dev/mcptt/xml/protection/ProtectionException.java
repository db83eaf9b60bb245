package dev.mcptt.xml.protection;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;

/**
 * A protected message was refused. It yields no plaintext; answer it with 403 and {@link
 * #warningCode}.
 */
public final class ProtectionException extends McpttXmlException {
  private static final long serialVersionUID = 1;

  /** What failed. */
  public enum Reason {
    /** A signature is missing, does not hold, or is of a kind that is not accepted. */
    INTEGRITY,
    /** An item cannot be decrypted, or its plaintext is refused. */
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
}
