package dev.mcptt.xml.value;

import dev.mcptt.xml.internal.report.Words;
import java.util.regex.Pattern;

/** Range checks whose messages name the value. */
final class Checks {
  private Checks() {}

  static long range(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  static void measure(String what, double value, long min, long max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
  }

  static String form(String text, Pattern form, String expected) {
    if (!form.matcher(text).matches()) {
      throw new IllegalArgumentException("expected " + expected + ", not " + Words.quote(text));
    }
    return text;
  }

  static String bits(long value, int width) {
    return Long.toBinaryString(value | 1L << width).substring(1);
  }
}
