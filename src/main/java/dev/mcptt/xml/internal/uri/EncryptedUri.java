package dev.mcptt.xml.internal.uri;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.syntax.XmlText;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A URI in its encrypted form (TS 24.379 6.6.2.3.4). The ciphertext, the IV and the key ID are
 * base64 text, empty where missing.
 *
 * @param rest the parameters and headers after the domain, which are not encrypted
 */
public record EncryptedUri(
    String ciphertext, String iv, String keyId, String algorithm, String rest) {
  public static final String AES_128_GCM = "128-aes-gcm";
  public static final int IV_OCTETS = 12;

  // TS 23.003 26.2 gives the first. The examples of TS 24.379 and TS 33.180 have the second.
  private static final String DOMAIN = "mc1-encrypted.3gppnetwork.org";
  private static final String LEGACY_DOMAIN = "mc1-encryption.3gppnetwork.org";
  private static final Pattern FORM =
      Pattern.compile(
          "(?is)\\s*+<?(?:sips?:([^@]*+)|([^@\\s\"'<>]*+))@([\\w.-]*+)(?::[0-9]++)?(.*)");

  /**
   * The domain marks one (6.6.2.4.1). So do the parameters, because the domain is a setting in some
   * peers.
   */
  public static boolean matches(String text) {
    int at = text.indexOf('@');
    int iv = text.indexOf(";iv=");
    if (iv < 0
        && (at < 0 || !text.regionMatches(true, at + 1, DOMAIN, 0, "mc1-encrypt".length()))) {
      return false;
    }
    Matcher form = FORM.matcher(at < 0 ? text + "@" : text);
    if (!form.matches()) {
      return false;
    }
    String host =
        form.group(3).endsWith(".")
            ? form.group(3).substring(0, form.group(3).length() - 1)
            : form.group(3);
    String user = requireNonNullElse(form.group(1), "");
    return host.equalsIgnoreCase(DOMAIN)
        || host.equalsIgnoreCase(LEGACY_DOMAIN)
        || (user.contains(";iv=") && (user.contains(";key-id=") || user.contains(";xpk-id=")));
  }

  /** Splits a text that {@link #matches}. The parameters may come in any order. */
  public static EncryptedUri parse(String text) {
    Matcher form = FORM.matcher(XmlText.trim(text) + (text.indexOf('@') < 0 ? "@" : ""));
    if (!form.matches()) {
      throw new IllegalArgumentException("it is no encrypted URI");
    }
    List<UriField> fields = SipUri.fields(requireNonNullElse(form.group(1), ""), ";");
    return new EncryptedUri(
        Percent.decode(fields.get(0).written()),
        parameter(fields, "iv"),
        parameter(fields, "key-id", "xpk-id"),
        parameter(fields, "alg"),
        form.group(4));
  }

  /** A parameter with two values gives text that nothing accepts. */
  private static String parameter(List<UriField> fields, String... names) {
    return fields.stream()
        .skip(1)
        .filter(field -> List.of(names).contains(field.name().toLowerCase(Locale.ROOT)))
        .map(UriField::value)
        .distinct()
        .collect(Collectors.joining(";"));
  }

  /**
   * Writes the IV, followed by the ciphertext and its tag, as a URI. The legacy form has the other
   * domain and base64 alphabet.
   */
  public static String write(byte[] cipherData, String keyId, boolean legacy) {
    Base64.Encoder base64 = legacy ? Base64.getEncoder() : Base64.getUrlEncoder();
    return "sip:"
        + base64.encodeToString(Arrays.copyOfRange(cipherData, IV_OCTETS, cipherData.length))
        + ";iv="
        + base64.encodeToString(Arrays.copyOf(cipherData, IV_OCTETS))
        + ";key-id="
        + keyId
        + ";alg="
        + AES_128_GCM
        + "@"
        + (legacy ? LEGACY_DOMAIN : DOMAIN);
  }

  /** Decodes base64 in either alphabet, with or without padding and white space. */
  public static byte[] base64(String text) {
    return Base64.getDecoder()
        .decode(XmlText.withoutSpaces(text).replace('-', '+').replace('_', '/'));
  }

  /**
   * The IV followed by the ciphertext and its tag.
   *
   * @throws IllegalArgumentException if a part is not base64, the IV has another length, or other
   *     text follows the URI
   */
  public byte[] cipherData() {
    byte[] first = base64(iv);
    byte[] second = base64(ciphertext);
    if (first.length != IV_OCTETS
        || !(rest.isEmpty() || rest.startsWith(";") || rest.startsWith("?"))) {
      throw new IllegalArgumentException("it does not have the form of an encrypted URI");
    }
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  /**
   * The URI that this stands for: its plaintext, with the parameters and headers that were left
   * clear.
   */
  public String opened(String plaintext) {
    if (rest.isEmpty()) {
      return plaintext;
    }
    SipUri hidden = SipUri.parse(plaintext);
    SipUri clear = SipUri.parse(rest);
    return new SipUri(
            hidden.target() + clear.target(),
            Stream.concat(hidden.headers().stream(), clear.headers().stream()).toList())
        .toString();
  }
}
