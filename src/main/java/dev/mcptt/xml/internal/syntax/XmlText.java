package dev.mcptt.xml.internal.syntax;

/** White space and characters as XML 1.0 defines them, which is not as {@link String} does. */
public final class XmlText {
  private XmlText() {}

  public static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  public static boolean isPadded(String text) {
    return !text.isEmpty() && (isSpace(text.charAt(0)) || isSpace(text.charAt(text.length() - 1)));
  }

  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean hasSpace(String text) {
    return text.indexOf(' ') >= 0
        || text.indexOf('\n') >= 0
        || text.indexOf('\r') >= 0
        || text.indexOf('\t') >= 0;
  }

  public static String withoutSpaces(String text) {
    return hasSpace(text)
        ? text.replace(" ", "").replace("\n", "").replace("\r", "").replace("\t", "")
        : text;
  }

  public static boolean canHold(int c) {
    return c >= 0x20 ? c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000 : isSpace(c);
  }

  /** Tells with one comparison that a character is from the space up to the surrogates. */
  public static boolean isOrdinary(char c) {
    return (char) (c - ' ') < Character.MIN_SURROGATE - ' ';
  }

  /** The first code point that XML cannot hold, or -1. */
  public static int firstIllegal(String text) {
    int plain = 0;
    while (plain < text.length() && isOrdinary(text.charAt(plain))) {
      plain++;
    }
    for (int i = plain; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!canHold(c)) {
        return c;
      }
      i += Character.charCount(c);
    }
    return -1;
  }
}
