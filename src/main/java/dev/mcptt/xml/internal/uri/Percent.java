package dev.mcptt.xml.internal.uri;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;

/** Percent-coding (RFC 3261 19.1.2). A plus sign is a plus sign, and never a space. */
public final class Percent {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Percent() {}

  /** Escapes each octet that is neither an ASCII letter, a digit nor one of the marks given. */
  public static String encode(byte[] octets, String marks) {
    StringBuilder text = new StringBuilder(octets.length * 2);
    for (byte octet : octets) {
      if (octet > 0 && (Character.isLetterOrDigit(octet) || marks.indexOf(octet) >= 0)) {
        text.append((char) octet);
      } else {
        HEX.toHexDigits(text.append('%'), octet);
      }
    }
    return text.toString();
  }

  /** Undoes the escapes, and reads the result as UTF-8. */
  public static String decode(String text) {
    return text.indexOf('%') < 0 ? text : new String(decode(text.getBytes(UTF_8), '%'), UTF_8);
  }

  /**
   * Undoes the escapes that start with a sign: {@code %}, or {@code =} in quoted-printable. A sign
   * that starts no escape stays.
   */
  public static byte[] decode(byte[] octets, char sign) {
    return decode(octets, sign, false);
  }

  /** Undoes the escapes of every level of nesting at once, to see what a text speaks of. */
  public static byte[] decodeFully(byte[] octets) {
    return decode(octets, '%', true);
  }

  private static byte[] decode(byte[] octets, char sign, boolean again) {
    byte[] plain = new byte[octets.length];
    int length = 0;
    int decoded = 0;
    for (byte octet : octets) {
      plain[length++] = octet;
      if (length - 3 >= decoded && isEscape(plain, length - 3, sign)) {
        length -= 2;
        plain[length - 1] =
            (byte)
                (HexFormat.fromHexDigit(plain[length]) << 4
                    | HexFormat.fromHexDigit(plain[length + 1]));
        decoded = again ? length - 1 : length;
      }
    }
    return Arrays.copyOf(plain, length);
  }

  /** Tells whether some sign lacks its two hex digits. */
  public static boolean isBroken(byte[] octets, char sign) {
    for (int at = 0; at < octets.length; at++) {
      if (octets[at] == sign && !isEscape(octets, at, sign)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isEscape(byte[] octets, int at, char sign) {
    return octets[at] == sign
        && at + 2 < octets.length
        && HexFormat.isHexDigit(octets[at + 1])
        && HexFormat.isHexDigit(octets[at + 2]);
  }
}
