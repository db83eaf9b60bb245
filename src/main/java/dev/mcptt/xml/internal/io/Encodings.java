package dev.mcptt.xml.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns octets into characters by RFC 7303: a byte-order mark, else the charset parameter, else the
 * declaration.
 */
public final class Encodings {
  private static final String CLAUSE = " (RFC 7303 3.2, XML 1.0 4.3.3)";
  private static final byte[] USUAL = "<?xml version=\"1.0\" encoding=\"UTF-8\"".getBytes(US_ASCII);
  private static final Pattern DECLARATION =
      Pattern.compile("\\uFEFF?\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)[\"']");
  private static final int HEAD = 1024;
  private static final int STRETCH = 128;

  private Encodings() {}

  public static Characters decode(byte[] bytes, @Nullable String parameter, Findings findings) {
    return decode(bytes, parameter, findings, new char[0]);
  }

  /** Uses the scratch array for the characters if it is large enough. */
  public static Characters decode(
      byte[] bytes, @Nullable String parameter, Findings findings, char[] scratch) {
    LimitBreach.checkSize(bytes.length, findings.limits);
    Charset charset = choose(bytes, parameter, findings);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, withoutOddNul(bytes, charset));
    int most = (int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte());
    CharBuffer out = CharBuffer.wrap(most <= scratch.length ? scratch : new char[most]);
    if (!decodeAll(decoder, in, out)) {
      throw undecodable(
          bytes[Math.min(in.position(), bytes.length - 1)], charset, out.flip().toString());
    }
    if (!isUnicode(charset) && isMultiByteUtf8(bytes)) {
      findings.add(
          Code.XML_ENCODING.at(
              Grade.WARNING,
              1,
              1,
              "",
              "the body is labelled "
                  + charset
                  + " and was read so, but its octets look like UTF-8; letters outside ASCII may be garbled"
                  + CLAUSE));
    }
    return Characters.of(out.array(), out.position(), findings);
  }

  /** In short stretches, since the JDK is quick only on one in which all is ASCII. */
  private static boolean decodeAll(CharsetDecoder decoder, ByteBuffer in, CharBuffer out) {
    int end = in.limit();
    for (int stop = STRETCH; stop < end; stop += STRETCH) {
      if (decoder.decode(in.limit(stop), out, false).isError()) {
        return false;
      }
    }
    return !decoder.decode(in.limit(end), out, true).isError() && !decoder.flush(out).isError();
  }

  /** The encoding that the first octets prove, whatever any label says. */
  public static @Nullable Charset evident(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 8 == 0xEFBBBF) {
      return UTF_8;
    }
    if (head == 0xFFFE0000 || head == 0x3C000000) {
      return Charset.forName("UTF-32LE");
    }
    if (head == 0x0000FEFF || head == 0x0000003C) {
      return Charset.forName("UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
      return UTF_16LE;
    }
    return head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)
        ? UTF_16BE
        : null;
  }

  /** The encoding in which the body is read. */
  public static Charset choose(byte[] bytes, @Nullable String parameter, Findings findings) {
    if (parameter == null
        && bytes.length > USUAL.length
        && Arrays.equals(bytes, 0, USUAL.length, USUAL, 0, USUAL.length)) {
      return UTF_8;
    }
    Charset evident = evident(bytes);
    String label =
        parameter != null ? parameter : declared(bytes, evident == null ? ISO_8859_1 : evident);
    if (label == null) {
      return evident == null ? UTF_8 : evident;
    }
    Charset labelled = lookUp(label);
    if (evident == null && labelled == null) {
      throw Code.XML_ENCODING.refusal(
          1, 1, "the encoding " + Words.quote(label) + " is unknown; use UTF-8" + CLAUSE);
    }
    Charset actual =
        evident != null ? evident : isWide(requireNonNull(labelled)) ? UTF_8 : labelled;
    if (labelled == null || !family(labelled).equals(family(actual))) {
      findings.add(
          Code.XML_ENCODING.at(
              Grade.deviation(parameter != null && evident != null),
              1,
              1,
              "",
              "the body is labelled "
                  + Words.quote(label)
                  + " but its first octets are "
                  + actual
                  + "; it was read as the latter"
                  + CLAUSE));
    }
    return actual;
  }

  private static @Nullable String declared(byte[] bytes, Charset charset) {
    Matcher declaration =
        DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD), charset));
    return declaration.lookingAt() ? declaration.group(1) : null;
  }

  private static @Nullable Charset lookUp(String label) {
    try {
      return Charset.forName(label);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static String family(Charset charset) {
    return isWide(charset) ? charset.name().substring(0, 6) : charset.name();
  }

  private static boolean isUnicode(Charset charset) {
    return charset.name().startsWith("UTF-");
  }

  private static boolean isWide(Charset charset) {
    return isUnicode(charset) && !charset.equals(UTF_8);
  }

  /** A C string's terminator after UTF-16 is half a character. */
  private static int withoutOddNul(byte[] bytes, Charset charset) {
    return bytes.length % 2 == 1 && bytes[bytes.length - 1] == 0 && isWide(charset)
        ? bytes.length - 1
        : bytes.length;
  }

  private static boolean isMultiByteUtf8(byte[] bytes) {
    CharBuffer out = CharBuffer.allocate(bytes.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError()
        && out.position() < bytes.length;
  }

  private static McpttXmlException undecodable(byte octet, Charset charset, String before) {
    return Code.XML_ENCODING.refusal(
        (int) before.chars().filter(c -> c == '\n').count() + 1,
        before.length() - before.lastIndexOf('\n'),
        "the octet 0x"
            + HexFormat.of().withUpperCase().toHexDigits(octet)
            + " is not valid "
            + charset
            + " here; save the body as UTF-8, or declare the encoding that it has"
            + CLAUSE);
  }
}
