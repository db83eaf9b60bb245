package dev.mcptt.xml.protection;

import dev.mcptt.xml.internal.crypto.KeyDerivation;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The two keys that are used on the wire, with the XPK-ID that names them. */
public final class HopKeys {
  final SecretKey encryption;
  final SecretKey signing;
  private final int id;

  // What earlier releases derived from the same XPK, if that differs. It only opens.
  private final @Nullable HopKeys earlier;

  private HopKeys(SecretKey encryption, SecretKey signing, int id, @Nullable HopKeys earlier) {
    this.earlier = earlier;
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
        id,
        null);
  }

  static byte[] checked(byte[] key, String what) {
    if (key.length != KeyDerivation.KEY_OCTETS) {
      throw new IllegalArgumentException(what + " has 16 octets, not " + key.length);
    }
    return key;
  }

  HopKeys orEarlier(HopKeys others) {
    return new HopKeys(encryption, signing, id, others);
  }

  /** The keys to try on what is received. */
  List<HopKeys> candidates() {
    return earlier == null ? List.of(this) : List.of(this, earlier);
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
