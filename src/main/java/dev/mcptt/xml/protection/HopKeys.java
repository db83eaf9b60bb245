package dev.mcptt.xml.protection;

import dev.mcptt.xml.internal.crypto.KeyDerivation;
import java.util.HexFormat;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** The two keys that are used on the wire, with the XPK-ID that names them. */
public final class HopKeys {
  final SecretKey encryption;
  final SecretKey signing;
  private final int id;

  private HopKeys(SecretKey encryption, SecretKey signing, int id) {
    this.encryption = encryption;
    this.signing = signing;
    this.id = id;
  }

  /**
   * Returns keys that are used as they are, for a peer that derives them otherwise or not at all.
   *
   * @throws IllegalArgumentException unless the encryption key has 16 octets and the signing key at
   *     least 16
   */
  public static HopKeys of(byte[] encryptionKey, byte[] signingKey, int id) {
    if (signingKey.length < KeyDerivation.KEY_OCTETS) {
      throw new IllegalArgumentException(
          "a signing key needs at least 16 octets, not " + signingKey.length);
    }
    return new HopKeys(
        new SecretKeySpec(checked(encryptionKey, "an encryption key"), "AES"),
        new SecretKeySpec(signingKey, "HmacSHA256"),
        id);
  }

  static byte[] checked(byte[] key, String what) {
    if (key.length != KeyDerivation.KEY_OCTETS) {
      throw new IllegalArgumentException(what + " has 16 octets, not " + key.length);
    }
    return key;
  }

  /** Returns the XPK-ID. */
  public int id() {
    return id;
  }

  /** Returns the ID and never a key. */
  @Override
  public String toString() {
    return "keys of XPK " + HexFormat.of().toHexDigits(id);
  }
}
