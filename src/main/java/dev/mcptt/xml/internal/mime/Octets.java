package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.syntax.Lines;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The octets of a part as they were sent, and with their encodings undone. */
final class Octets {
  // Joined when they are first asked for, since a change is mostly followed by another.
  private volatile List<byte[]> pieces;
  private final byte @Nullable [] decoded;
  private final @Nullable Finding fault;

  private @Nullable String absent;

  private Octets(List<byte[]> pieces, byte @Nullable [] decoded, @Nullable Finding fault) {
    this.pieces = pieces;
    this.decoded = decoded;
    this.fault = fault;
  }

  static Octets of(byte[] octets) {
    return ofPieces(List.of(octets));
  }

  static Octets ofPieces(List<byte[]> pieces) {
    return new Octets(pieces, null, null);
  }

  static Octets decoded(byte[] sent, byte[] plain) {
    return new Octets(List.of(sent), plain, null);
  }

  static Octets undecodable(byte[] sent, Finding fault) {
    return new Octets(List.of(sent), null, fault);
  }

  /** How many octets are sent. */
  int length() {
    int length = 0;
    for (byte[] piece : pieces) {
      length += piece.length;
    }
    return length;
  }

  byte[] sent() {
    List<byte[]> known = pieces;
    if (known.size() != 1) {
      ByteBuffer joined = ByteBuffer.allocate(length());
      known.forEach(joined::put);
      known = List.of(joined.array());
      pieces = known;
    }
    return known.get(0);
  }

  /** What was sent if there is no encoding, or one that cannot be undone. */
  byte[] plain() {
    return decoded != null ? decoded : sent();
  }

  /** Why an encoding cannot be undone. */
  @Nullable Finding fault() {
    return fault;
  }

  boolean isDecoded() {
    return decoded != null;
  }

  byte[] requirePlain() {
    if (fault != null) {
      throw new McpttXmlException(fault);
    }
    return plain();
  }

  /**
   * Tells whether a delimiter occurs in what is sent. Each change to a multipart asks that of every
   * part, so a no is remembered.
   */
  boolean contains(String delimiter) {
    if (delimiter.equals(absent)) {
      return false;
    }
    boolean found = occurs(delimiter, sent());
    absent = found ? null : delimiter;
    return found;
  }

  /** A delimiter starts with two hyphens, so every second octet is enough to look at. */
  private static boolean occurs(String delimiter, byte[] octets) {
    for (int at = 1; at < octets.length; at += 2) {
      if (octets[at] == '-'
          && (Lines.startsWith(octets, at - 1, delimiter)
              || Lines.startsWith(octets, at, delimiter))) {
        return true;
      }
    }
    return false;
  }
}
