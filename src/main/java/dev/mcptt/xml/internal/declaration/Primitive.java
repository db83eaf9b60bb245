package dev.mcptt.xml.internal.declaration;

import dev.mcptt.xml.internal.syntax.DateTimes;
import dev.mcptt.xml.internal.syntax.Durations;
import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The families of XML Schema's built-in types that the schemas use. */
public enum Primitive {
  STRING("text"),
  TOKEN("text"),
  URI("a URI"),
  BOOLEAN("true, false, 1 or 0"),
  INTEGER("a whole number"),
  DECIMAL("a decimal number"),
  HEX("an even number of hex digits"),
  BASE64("base64 text"),
  DATE_TIME("a date and time such as 2026-03-01T14:30:00Z"),
  DURATION("a duration such as PT30S, not negative and without years or months");

  private static final Pattern DECIMAL_FORM =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)");

  final String expected;

  Primitive(String expected) {
    this.expected = expected;
  }

  /** The one spelling that we write for unpadded text, or null if it is not of this type. */
  @Nullable String canonical(String text) {
    return switch (this) {
      case STRING, TOKEN, URI -> text;
      case BOOLEAN -> canonicalBoolean(text);
      case INTEGER -> canonicalInteger(text);
      case DECIMAL -> DECIMAL_FORM.matcher(text).matches() ? text : null;
      case HEX -> canonicalHex(text);
      case BASE64 -> canonicalBase64(XmlText.withoutSpaces(text));
      case DATE_TIME -> DateTimes.parse(text) != null ? text : null;
      case DURATION -> Durations.parse(text) != null ? text : null;
    };
  }

  private static @Nullable String canonicalHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return null;
      }
    }
    return text.length() % 2 == 0 ? text.toUpperCase(Locale.ROOT) : null;
  }

  private static @Nullable String canonicalBoolean(String text) {

    // Not equalsIgnoreCase, which takes the long s of "falſe" for an s.
    return switch (text.length() > 5 ? "" : text.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> "true";
      case "false", "0" -> "false";
      default -> null;
    };
  }

  private static @Nullable String canonicalInteger(String text) {
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    if (start == text.length()) {
      return null;
    }
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return null;
      }
    }
    while (start < text.length() - 1 && text.charAt(start) == '0') {
      start++;
    }
    String digits = text.substring(start);
    return negative && !digits.equals("0") ? "-" + digits : digits;
  }

  private static @Nullable String canonicalBase64(String text) {
    try {
      // The JDK's decoder also takes missing padding and stray bits; XML Schema does not.
      return Base64.getEncoder().encodeToString(Base64.getDecoder().decode(text)).equals(text)
          ? text
          : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }
}
