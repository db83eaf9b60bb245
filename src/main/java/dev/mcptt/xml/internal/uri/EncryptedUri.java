package dev.mcptt.xml.internal.uri;

import dev.mcptt.xml.internal.syntax.XmlText;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** A URI attribute in its encrypted form. The three parts are base64 text, empty where missing. */
public record EncryptedUri(String ciphertext, String iv, String keyId, String algorithm) {
  public static final String AES_128_GCM = "128-aes-gcm";
  public static final int IV_OCTETS = 12;
  private static final String SCHEME = "sip:";
  private static final String DOMAIN = "@mc1-encryption.3gppnetwork.org";

  /**
   * Recognises the form by its parameters too, because the domain is configurable in some peers.
   */
  public static boolean matches(String padded) {
    String uri = XmlText.trim(padded);
    int domain = uri.length() - DOMAIN.length();
    boolean inDomain =
        uri.startsWith("@", domain) && uri.regionMatches(true, domain, DOMAIN, 0, DOMAIN.length());
    return (inDomain || (uri.indexOf(';') >= 0 && uri.contains(";iv=") && uri.contains(";key-id=")))
        && uri.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
  }

  /** Splits a URI that {@link #matches}. The parameters may come in any order. */
  public static EncryptedUri parse(String padded) {
    String uri = XmlText.trim(padded);
    int at = uri.lastIndexOf('@');
    List<UriField> fields =
        SipUri.fields(uri.substring(SCHEME.length(), at < 0 ? uri.length() : at), ";");
    return new EncryptedUri(
        plainBase64(Percent.decode(fields.get(0).written())),
        plainBase64(parameter(fields, "iv")),
        plainBase64(parameter(fields, "key-id")),
        parameter(fields, "alg"));
  }

  /** A repeated parameter gives text that nothing accepts. */
  private static String parameter(List<UriField> fields, String name) {
    return fields.stream()
        .skip(1)
        .filter(field -> field.name().equalsIgnoreCase(name))
        .map(UriField::value)
        .collect(Collectors.joining(";"));
  }

  private static String plainBase64(String urlSafe) {
    return urlSafe.replace('-', '+').replace('_', '/');
  }

  @Override
  public String toString() {
    return SCHEME + ciphertext + ";iv=" + iv + ";key-id=" + keyId + ";alg=" + algorithm + DOMAIN;
  }

  /** Builds one from the IV followed by the ciphertext and its tag. */
  public static EncryptedUri of(byte[] cipherData, String keyId) {
    Base64.Encoder base64 = Base64.getEncoder();
    return new EncryptedUri(
        base64.encodeToString(Arrays.copyOfRange(cipherData, IV_OCTETS, cipherData.length)),
        base64.encodeToString(Arrays.copyOf(cipherData, IV_OCTETS)),
        keyId,
        AES_128_GCM);
  }

  /**
   * The IV followed by the ciphertext and its tag.
   *
   * @throws IllegalArgumentException if a part is not base64, or the IV has another length
   */
  public byte[] cipherData() {
    byte[] first = Base64.getDecoder().decode(iv);
    byte[] rest = Base64.getDecoder().decode(ciphertext);
    if (first.length != IV_OCTETS) {
      throw new IllegalArgumentException("the IV does not have 12 octets");
    }
    return ByteBuffer.allocate(first.length + rest.length).put(first).put(rest).array();
  }
}
