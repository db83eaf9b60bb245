package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.info.McpttInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** Builds messages as text with one character for each octet. */
public final class Wire {
  public static final String GROUP = "sip:station-north@fire.example";
  public static final String INFO_TYPE = BodyKind.MCPTT_INFO.mediaType();
  public static final String LOCATION_TYPE = BodyKind.LOCATION_INFO.mediaType();
  public static final String MIXED = "multipart/mixed;boundary=b";
  public static final String SDP = entity("application/sdp", "v=0\r\n");
  public static final String EMERGENCY =
      Samples.infoXml(
          Samples.wrapped("mcptt-request-uri", "mcpttURI", GROUP)
              + Samples.wrapped("emergency-ind", "mcpttBoolean", "true"));
  public static final String INFO = entity(INFO_TYPE, EMERGENCY);

  private Wire() {}

  /** The type may be followed by more header lines. */
  public static String entity(String type, String content) {
    return "Content-Type: " + type + "\r\n\r\n" + content;
  }

  public static String multipart(String boundary, String... entities) {
    return Arrays.stream(entities)
            .map(entity -> "--" + boundary + "\r\n" + entity + "\r\n")
            .collect(Collectors.joining())
        + "--"
        + boundary
        + "--\r\n";
  }

  public static String invite(String type, String content) {
    return "INVITE sip:server@fire.example SIP/2.0\r\nCall-ID: 1@fire.example\r\nContent-Length: "
        + content.length()
        + "\r\n"
        + entity(type, content);
  }

  public static SipBody body(String type, String content) {
    return SipMessage.parse(octets(invite(type, content))).body();
  }

  public static SipBody mixed(String... entities) {
    return body(MIXED, multipart("b", entities));
  }

  /** The body as its receiver gets it. */
  public static SipBody sent(SipBody body) {
    return SipMessage.parse(SipMessage.parse(octets(invite("a/b", ""))).withBody(body).bytes())
        .body();
  }

  public static boolean isEmergency(SipBody body) {
    return body.find(McpttInfo.class).map(found -> found.body().isEmergency()).orElse(false);
  }

  public static byte[] octets(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static String text(byte[] octets) {
    return new String(octets, ISO_8859_1);
  }

  public static String utf8(String text) {
    return text(text.getBytes(UTF_8));
  }

  /** The header line that names an encoding, to follow a type. */
  public static String label(String encoding) {
    return encoding.matches("base64|quoted-printable")
        ? "\r\nContent-Transfer-Encoding: " + encoding
        : "\r\nContent-Encoding: " + encoding.replace("raw-", "");
  }

  public static String encode(String encoding, String content) {
    return switch (encoding) {
      case "base64" -> Base64.getMimeEncoder().encodeToString(octets(content));
      case "quoted-printable" ->
          content
              .chars()
              .mapToObj(
                  c ->
                      c == '=' || c <= ' ' || c > '~'
                          ? String.format(Locale.ROOT, "=%02X", c)
                          : Character.toString(c) + (c == 'p' ? "= \r\n" : ""))
              .collect(Collectors.joining());
      default -> compress(encoding, content);
    };
  }

  private static String compress(String encoding, String content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream packer =
        encoding.equals("gzip")
            ? new GZIPOutputStream(out)
            : new DeflaterOutputStream(out, new Deflater(6, encoding.equals("raw-deflate")))) {
      packer.write(octets(content));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text(out.toByteArray());
  }
}
