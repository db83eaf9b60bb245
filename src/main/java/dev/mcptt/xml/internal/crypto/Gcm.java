package dev.mcptt.xml.internal.crypto;

import dev.mcptt.xml.internal.model.EncryptedUri;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import org.jspecify.annotations.Nullable;

/**
 * AES-128-GCM as XML Encryption 1.1 frames it: IV, ciphertext, tag. An instance serves one body.
 */
final class Gcm {
  private static final int IV_OCTETS = EncryptedUri.IV_OCTETS;
  private static final int TAG_BITS = 128;
  private static final SecureRandom RANDOM = new SecureRandom();

  private @Nullable Cipher cipher;

  private Cipher cipher() throws GeneralSecurityException {
    if (cipher == null) {
      cipher = Cipher.getInstance("AES/GCM/NoPadding");
    }
    return cipher;
  }

  byte[] encrypt(SecretKey key, byte[] plaintext) {
    byte[] iv = new byte[IV_OCTETS];
    RANDOM.nextBytes(iv);
    try {
      cipher().init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(TAG_BITS, iv));
      byte[] sealed = Arrays.copyOf(iv, IV_OCTETS + plaintext.length + TAG_BITS / 8);
      cipher().doFinal(plaintext, 0, plaintext.length, sealed, IV_OCTETS);
      return sealed;
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("this JDK cannot do AES-GCM", missing);
    }
  }

  /** Returns null if the data is too short or its tag does not hold. */
  byte @Nullable [] decrypt(SecretKey key, byte[] data) {
    if (data.length < IV_OCTETS + TAG_BITS / 8) {
      return null;
    }
    try {
      cipher().init(Cipher.DECRYPT_MODE, key, new GCMParameterSpec(TAG_BITS, data, 0, IV_OCTETS));
      return cipher().doFinal(data, IV_OCTETS, data.length - IV_OCTETS);
    } catch (AEADBadTagException altered) {
      return null;
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("this JDK cannot do AES-GCM", missing);
    }
  }
}
