package dev.mcptt.xml.internal.uri;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * One header or parameter of a SIP URI (RFC 3261 19.1.1).
 *
 * @param written its name, an equals sign and its value, with their escapes
 * @param name its name without escapes
 */
public record UriField(String written, String name) {
  private static final String UNESCAPED =
      "-_.!~*()/:+$"; // The grammar allows "'" too, but JAIN-SIP does not.

  static UriField parse(String written) {
    int equals = written.indexOf('=');
    return new UriField(
        written, Percent.decode(equals < 0 ? written : written.substring(0, equals)).strip());
  }

  public static UriField of(String name, byte[] value) {
    return new UriField(
        Percent.encode(name.getBytes(UTF_8), UNESCAPED) + "=" + Percent.encode(value, UNESCAPED),
        name);
  }

  /** Tells whether it is a header of this name, in any letter case and in either form. */
  public boolean is(String header) {
    return HeaderNames.full(name).equalsIgnoreCase(HeaderNames.full(header));
  }

  /** Its value without escapes; nothing if it has no equals sign. */
  public byte[] octets() {
    int equals = written.indexOf('=');
    return equals < 0
        ? new byte[0]
        : Percent.decode(written.substring(equals + 1).getBytes(UTF_8), '%');
  }

  public String value() {
    return new String(octets(), UTF_8);
  }
}
