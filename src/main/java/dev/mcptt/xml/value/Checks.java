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

  /**
   * The smallest uncertainty code K for which {@code scale * (base^K - 1)} is not below the metres.
   */
  static int uncertaintyCode(double metres, double scale, double base) {
    for (int code = 0; code <= 127 && metres >= 0; code++) {
      // The slack keeps 1.125 m, which is exactly code 1, from rounding up to code 2.
      if (uncertaintyMetres(code, scale, base) >= metres * (1 - 1e-12)) {
        return code;
      }
    }
    throw new IllegalArgumentException(
        "an accuracy in metres must be from 0 to "
            + (long) uncertaintyMetres(127, scale, base)
            + ", not "
            + metres);
  }

  static double uncertaintyMetres(int code, double scale, double base) {
    return scale * (Math.pow(base, code) - 1);
  }
}
