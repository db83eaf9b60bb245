package dev.mcptt.xml.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.crypto.spec.SecretKeySpec;

/** The key derivation of TS 33.180 F.1.4 and TS 33.220 B.2. */
public final class KeyDerivation {
  public static final int KEY_OCTETS = 16;
  public static final byte ENCRYPTION = 0x51;
  public static final byte SIGNING = 0x52;

  private KeyDerivation() {}

  public static byte[] derive(byte[] xpk, int keyId, String userId, byte purpose) {
    byte[] user = userId.getBytes(UTF_8);
    if (user.length == 0 || user.length > 0xFFFF) {
      throw new IllegalArgumentException("the user ID must have from 1 to 65535 octets");
    }
    ByteBuffer input =
        ByteBuffer.allocate(user.length + 9)
            .put(purpose)
            .put(user)
            .putShort((short) user.length)
            .putInt(keyId)
            .putShort((short) Integer.BYTES);
    byte[] whole = Hmac.of(new SecretKeySpec(xpk, "HmacSHA256"), input.array());
    return Arrays.copyOfRange(whole, whole.length - KEY_OCTETS, whole.length);
  }
}
