package dev.mcptt.xml.internal.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Finds lines in octets, which may be binary and so never become a string as a whole. */
public final class Lines {
  private static final Pattern START_LINE =
      Pattern.compile("(?is)(?:[\\w.!%*+`'~-]++ \\S++ SIP/2\\.0|SIP/2\\.0 [0-9]{3}(?: .*+)?)\\s*+");
  private static final int LONGEST_START_LINE = 8192;

  private static final Pattern SOFT_BREAK = Pattern.compile("=[ \\t]*+(?:\\r?\\n|\\z)");

  private Lines() {}

  /** The start of the next line, or the end. */
  public static int next(byte[] bytes, int at) {
    int end = at;
    while (end < bytes.length && bytes[end] != '\n') {
      end++;
    }
    return Math.min(end + 1, bytes.length);
  }

  public static int count(byte[] bytes, int from, int to) {
    int lines = 0;
    for (int i = from; i < to; i++) {
      lines += bytes[i] == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** Skips white space and the NUL that C stacks leave. */
  public static int skipPadding(byte[] bytes, int at) {
    int end = at;
    while (end < bytes.length && (bytes[end] == 0 || XmlText.isSpace(bytes[end]))) {
      end++;
    }
    return end;
  }

  public static int skipByteOrderMark(byte[] bytes) {
    return startsWith(bytes, 0, "\u00EF\u00BB\u00BF") ? 3 : 0;
  }

  public static boolean startsWith(byte[] bytes, int at, String text) {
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

  public static boolean startsContentHeader(byte[] bytes, int at) {
    return text(bytes, at, Math.min(bytes.length, at + 8)).equalsIgnoreCase("Content-");
  }

  /** One character for each octet, so that nothing is changed. */
  public static String text(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, ISO_8859_1);
  }

  /** The reverse of {@link #text}. */
  public static byte[] octets(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static boolean isStartLine(byte[] bytes, int at) {
    int end = at;
    while (end < bytes.length && end - at < LONGEST_START_LINE && bytes[end] != '\n') {
      end++;
    }
    return START_LINE.matcher(text(bytes, at, end)).matches();
  }

  /** Joins the lines that quoted-printable has broken. */
  public static String withoutSoftBreaks(String text) {
    return SOFT_BREAK.matcher(text).replaceAll("");
  }
}
