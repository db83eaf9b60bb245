package dev.mcptt.xml.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.regex.Pattern;

/** Finds lines in octets, which may be binary and so never become a string as a whole. */
final class Lines {
  private static final Pattern START_LINE =
      Pattern.compile("(?is)(?:[\\w.!%*+`'~-]++ \\S++ SIP/2\\.0|SIP/2\\.0 [0-9]{3}(?: .*+)?)\\s*+");
  private static final int LONGEST_START_LINE = 8192;

  private Lines() {}

  /** The start of the next line, or the end. */
  static int next(byte[] bytes, int at) {
    int end = at;
    while (end < bytes.length && bytes[end] != '\n') {
      end++;
    }
    return Math.min(end + 1, bytes.length);
  }

  static int count(byte[] bytes, int from, int to) {
    int lines = 0;
    for (int i = from; i < to; i++) {
      lines += bytes[i] == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** Skips white space and the NUL that C stacks leave. */
  static int skipPadding(byte[] bytes, int at) {
    int end = at;
    while (end < bytes.length && (bytes[end] == 0 || XmlText.isSpace(bytes[end]))) {
      end++;
    }
    return end;
  }

  static int skipByteOrderMark(byte[] bytes) {
    return startsWith(bytes, 0, "\u00EF\u00BB\u00BF") ? 3 : 0;
  }

  static boolean startsWith(byte[] bytes, int at, String text) {
    if (at + text.length() > bytes.length) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (bytes[at + i] != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static boolean startsContentHeader(byte[] bytes, int at) {
    return text(bytes, at, Math.min(bytes.length, at + 8)).equalsIgnoreCase("Content-");
  }

  /** One character for each octet, so that nothing is changed. */
  static String text(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, ISO_8859_1);
  }

  /** The reverse of {@link #text}. */
  static byte[] octets(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static boolean isStartLine(byte[] bytes, int at) {
    int end = at;
    while (end < bytes.length && end - at < LONGEST_START_LINE && bytes[end] != '\n') {
      end++;
    }
    return START_LINE.matcher(text(bytes, at, end)).matches();
  }
}
