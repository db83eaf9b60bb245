package dev.mcptt.xml.cli.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives text as UTF-8 where it is UTF-16 or UTF-32. PowerShell appends UTF-16 to any file, and
 * other programs UTF-8 to PowerShell's, so the encoding changes wherever SIP turns up in the other
 * one. A body in UTF-16 has no SIP, and stays as it is.
 */
final class Transcoder implements Pieces.Source {
  private static final int PIECE = 1 << 16;
  private static final int LOOK_BACK = 1 << 13;
  private static final String WIDE_SIGN = "SIP/2.0".replaceAll("(?<=.)(?=.)", "\0");
  private static final Pattern NARROW_SIGN = Pattern.compile("SIP/2\\.0|xmlns");

  private final InputStream in;
  private @Nullable Charset wide;
  private String held = "";

  Transcoder(InputStream in, @Nullable Charset wide) {
    this.in = in;
    this.wide = wide;
  }

  @Override
  public byte[] next() throws IOException {
    byte[] piece;
    do {
      held += new String(in.readNBytes(PIECE - held.length()), ISO_8859_1);
      int end = held.length() < PIECE ? held.length() : PIECE - LOOK_BACK;
      piece = wide == null ? narrow(end) : wide(wide, end);
    } while (piece.length == 0 && !held.isEmpty());
    return piece;
  }

  private byte[] narrow(int end) {
    int start = held.indexOf(WIDE_SIGN);
    if (start < 0) {
      return take(end);
    }
    while (start >= 2 && held.charAt(start - 1) == 0 && held.charAt(start - 2) != 0) {
      start -= 2;
    }
    boolean bigEndian = held.startsWith("\u00FE\u00FF", start - 1);
    wide = bigEndian ? UTF_16BE : UTF_16LE;
    return take(start - (bigEndian ? 1 : held.startsWith("\u00FF\u00FE", start - 2) ? 2 : 0));
  }

  private byte[] wide(Charset charset, int end) {
    int unit = charset.name().contains("32") ? 4 : 2;
    Matcher sign = NARROW_SIGN.matcher(held);
    int stop = end;
    if (sign.find()) {
      // Never nothing, or the two encodings could hand the same octets back and forth.
      stop = Math.max(1, held.lastIndexOf(0, sign.start()) + 1);
      stop += -stop & (unit - 1);
      wide = null;
    } else if (end < held.length() && unit == 2) {
      int high = held.charAt(charset.equals(UTF_16BE) ? end - 2 : end - 1);
      stop -= Character.isHighSurrogate((char) (high << 8)) ? 2 : 0;
    }
    return new String(take(stop), charset).getBytes(UTF_8);
  }

  private byte[] take(int length) {
    byte[] octets = held.substring(0, length).getBytes(ISO_8859_1);
    held = held.substring(length);
    return octets;
  }
}
