package dev.mcptt.xml.protection;

import dev.mcptt.xml.internal.crypto.KeyDerivation;
import java.text.Normalizer;
import java.util.HexFormat;

/**
 * The XML protection key of one hop, with its ID: the CSK between a client and its server, the SPK
 * between servers.
 */
public final class Xpk {
  private final byte[] key;
  private final int id;

  private Xpk(byte[] key, int id) {
    this.key = key;
    this.id = id;
  }

  /**
   * Returns a key of 16 octets with its 32-bit ID.
   *
   * @throws IllegalArgumentException if the key has another length
   */
  public static Xpk of(byte[] key, int id) {
    return new Xpk(HopKeys.checked(key, "an XPK").clone(), id);
  }

  /** Returns the XPK-ID. */
  public int id() {
    return id;
  }

  /**
   * Derives the two keys that are used on the wire.
   *
   * @param userId the client's MCPTT ID; between servers, the public service identity of the sender
   */
  public HopKeys derive(String userId) {
    // TS 33.220 B.2.1.2. Up to version 0.2.0 the ID was taken as it was given.
    String normal = Normalizer.normalize(userId, Normalizer.Form.NFKC);
    return normal.equals(userId)
        ? deriveExactly(userId)
        : deriveExactly(normal).orEarlier(deriveExactly(userId));
  }

  private HopKeys deriveExactly(String userId) {
    return HopKeys.of(
        KeyDerivation.derive(key, id, userId, KeyDerivation.ENCRYPTION),
        KeyDerivation.derive(key, id, userId, KeyDerivation.SIGNING),
        id);
  }

  /** Returns the ID and never the key. */
  @Override
  public String toString() {
    return "XPK " + HexFormat.of().toHexDigits(id);
  }
}
