package dev.mcptt.xml.sip;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import org.jspecify.annotations.Nullable;

/**
 * The octets of a part as they were sent, and with their encodings undone.
 *
 * @param plain the very array that was sent if there is no encoding, or one that cannot be undone
 * @param fault why an encoding cannot be undone
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Content(byte[] sent, byte[] plain, @Nullable Finding fault) {
  static Content of(byte[] octets) {
    return new Content(octets, octets, null);
  }

  @SuppressWarnings("ReferenceEquality") // Decoding always makes a new array.
  boolean isDecoded() {
    return plain != sent;
  }

  byte[] requirePlain() {
    if (fault != null) {
      throw new McpttXmlException(fault);
    }
    return plain;
  }
}
