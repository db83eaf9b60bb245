package dev.mcptt.xml.internal.report;

import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.tree.Node;
import java.util.HexFormat;
import java.util.Locale;

/** Puts a peer's text into a message without letting it run long or steer a terminal. */
public final class Words {
  private static final int LONGEST = 80;

  private Words() {}

  /** Quotes the start of a text, without any secret in it. */
  public static String quote(String text) {
    String start = text.substring(0, Math.min(text.length(), 4 * LONGEST));
    return '"' + printable(shorten(Secrets.masked(start))) + '"';
  }

  /** Quotes text from inside an element, unless the element is a secret. */
  public static String quote(Node owner, String text) {
    return Secrets.isSecret(owner) ? "a hidden value" : quote(text);
  }

  public static String tag(Node node) {
    return tag(node.name);
  }

  public static String tag(String name) {
    return '<' + printable(shorten(name)) + '>';
  }

  public static String path(Node node) {
    return appendPath(new StringBuilder(64), node).toString();
  }

  private static StringBuilder appendPath(StringBuilder path, Node node) {
    return (node.parent == null ? path : appendPath(path, node.parent))
        .append('/')
        .append(shorten(node.name));
  }

  public static String shorten(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    return text.substring(
            0, Character.isHighSurrogate(text.charAt(LONGEST - 1)) ? LONGEST - 1 : LONGEST)
        + "...";
  }

  /** Writes controls and invisible characters as the escapes that Java and JSON share. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (isVisible(c)) {
                safe.appendCodePoint(c);
              } else {
                for (char unit : Character.toChars(c)) {
                  safe.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
              }
            });
    return safe.toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> c == ' ';
      default -> c != 0xFFFE && c != 0xFFFF;
    };
  }

  public static String codePoint(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }
}
