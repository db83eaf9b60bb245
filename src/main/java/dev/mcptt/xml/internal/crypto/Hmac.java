package dev.mcptt.xml.internal.crypto;

import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.SecretKey;

/** The JDK's HMAC-SHA-256. */
public final class Hmac {
  private Hmac() {}

  public static byte[] of(SecretKey key, byte[] input) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(key);
      return mac.doFinal(input);
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("this JDK cannot do HMAC-SHA-256", missing);
    }
  }
}
