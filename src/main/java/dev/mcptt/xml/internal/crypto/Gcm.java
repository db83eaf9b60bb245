package dev.mcptt.xml.internal.crypto;

import dev.mcptt.xml.internal.io.Pool;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import org.jspecify.annotations.Nullable;

/** AES-128-GCM as XML Encryption 1.1 frames it: IV, ciphertext, tag. */
final class Gcm {
  private static final int IV_OCTETS = EncryptedUri.IV_OCTETS;
  private static final int TAG_BITS = 128;
  private static final SecureRandom RANDOM = new SecureRandom();

  // Finding a cipher costs more than an item does. An idle one holds its last key and no text.
  private static final Pool<Cipher> CIPHERS = new Pool<>(Gcm::cipher);

  private Gcm() {}

  private static Cipher cipher() {
    try {
      return Cipher.getInstance("AES/GCM/NoPadding");
    } catch (GeneralSecurityException missing) {
      throw unable(missing);
    }
  }

  private static IllegalStateException unable(GeneralSecurityException missing) {
    return new IllegalStateException("this JDK cannot do AES-GCM", missing);
  }

  static byte[] encrypt(SecretKey key, byte[] plaintext) {
    byte[] iv = new byte[IV_OCTETS];
    RANDOM.nextBytes(iv);
    try {
      Cipher cipher = CIPHERS.take();
      cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(TAG_BITS, iv));
      byte[] sealed = Arrays.copyOf(iv, IV_OCTETS + plaintext.length + TAG_BITS / 8);
      cipher.doFinal(plaintext, 0, plaintext.length, sealed, IV_OCTETS);
      CIPHERS.giveBack(cipher);
      return sealed;
    } catch (GeneralSecurityException missing) {
      throw unable(missing);
    }
  }

  /** Returns null if the data is too short or its tag does not hold. */
  static byte @Nullable [] decrypt(SecretKey key, byte[] data) {
    if (data.length < IV_OCTETS + TAG_BITS / 8) {
      return null;
    }
    try {
      Cipher cipher = CIPHERS.take();
      cipher.init(Cipher.DECRYPT_MODE, key, new GCMParameterSpec(TAG_BITS, data, 0, IV_OCTETS));
      byte[] plaintext = cipher.doFinal(data, IV_OCTETS, data.length - IV_OCTETS);
      CIPHERS.giveBack(cipher);
      return plaintext;
    } catch (AEADBadTagException altered) {
      return null;
    } catch (GeneralSecurityException missing) {
      throw unable(missing);
    }
  }
}
