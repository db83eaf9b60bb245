package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * One header of a SIP URI (RFC 3261 19.1.1), kept as it was written.
 *
 * @param written its name, an equals sign and its value, with their escapes
 */
record UriField(String written) {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})?");
  private static final String UNESCAPED = "-_.!~*'()/:+$";

  static UriField of(String name, byte[] value) {
    return new UriField(escape(name.getBytes(UTF_8)) + "=" + escape(value));
  }

  private static String escape(byte[] octets) {
    StringBuilder text = new StringBuilder(octets.length * 2);
    for (byte octet : octets) {
      if (octet > 0 && (Character.isLetterOrDigit(octet) || UNESCAPED.indexOf(octet) >= 0)) {
        text.append((char) octet);
      } else {
        text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(octet));
      }
    }
    return text.toString();
  }

  String name() {
    int equals = written.indexOf('=');
    return new String(unescape(equals < 0 ? written : written.substring(0, equals)), UTF_8).strip();
  }

  boolean is(String name) {
    return Headers.fullName(name()).equalsIgnoreCase(Headers.fullName(name));
  }

  /** A percent sign that starts no escape stands for itself here. */
  byte[] value() {
    return unescape(written.substring(written.indexOf('=') + 1));
  }

  boolean hasBrokenEscape() {
    return ESCAPE.matcher(written).results().anyMatch(escape -> escape.group(1) == null);
  }

  private static byte[] unescape(String text) {
    String octets = new String(text.getBytes(UTF_8), ISO_8859_1);
    String escaped =
        ESCAPE.matcher(octets).replaceAll(found -> found.group(1) == null ? "%25" : "$0");
    // The JDK decodes forms, in which a plus is a space.
    return Lines.octets(URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1));
  }
}
