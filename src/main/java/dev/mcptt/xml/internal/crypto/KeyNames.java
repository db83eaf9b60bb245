package dev.mcptt.xml.internal.crypto;

import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.OptionalInt;

/** An XPK-ID as the wire has it: 4 big-endian octets in base64. */
public final class KeyNames {
  private KeyNames() {}

  public static String of(int keyId) {
    return Base64.getEncoder()
        .encodeToString(ByteBuffer.allocate(Integer.BYTES).putInt(keyId).array());
  }

  public static OptionalInt parse(String keyName) {
    try {
      byte[] octets = EncryptedUri.base64(keyName);
      return octets.length == Integer.BYTES
          ? OptionalInt.of(ByteBuffer.wrap(octets).getInt())
          : OptionalInt.empty();
    } catch (IllegalArgumentException notBase64) {
      return OptionalInt.empty();
    }
  }

  /** The name for people, with the ID in hex as a key file has it. */
  public static String describe(String keyName) {
    OptionalInt id = parse(keyName);
    return Words.quote(keyName)
        + (id.isPresent() ? " (XPK-ID " + HexFormat.of().toHexDigits(id.getAsInt()) + ")" : "");
  }
}
