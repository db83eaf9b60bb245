package dev.mcptt.xml.body;

import java.util.Base64;
import java.util.Optional;

/**
 * An encrypted element or URI attribute, as far as it can be seen without the key.
 *
 * @param keyName the XPK-ID in base64, unless both sides know it already
 * @param algorithm the URI of the algorithm, unless both sides know it already
 * @param cipherValue base64 of the IV, the ciphertext and the tag, in that order
 */
public record EncryptedValue(
    Optional<String> keyName, Optional<String> algorithm, String cipherValue) {
  /** The algorithm that TS 24.379 F.1.3 names. */
  public static final String AES_128_GCM = "http://www.w3.org/2009/xmlenc11#aes128-gcm";

  /** Returns a value encrypted with AES-128-GCM under the named key. */
  public static EncryptedValue of(String keyName, byte[] cipherData) {
    return new EncryptedValue(
        Optional.of(keyName),
        Optional.of(AES_128_GCM),
        Base64.getEncoder().encodeToString(cipherData));
  }

  /** Returns the octets of {@link #cipherValue}. */
  public byte[] cipherData() {
    return Base64.getDecoder().decode(cipherValue);
  }
}
