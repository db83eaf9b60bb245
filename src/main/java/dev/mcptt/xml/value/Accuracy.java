package dev.mcptt.xml.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An uncertainty code K of TS 23.032, which stands for {@code factor * (base^K - 1)} metres. */
abstract class Accuracy {
  private static final int WORST = 127;

  private final int code;
  private final Scale scale;

  record Scale(double factor, double base) {
    double metres(int code) {
      return factor * (Math.pow(base, code) - 1);
    }

    /** The smallest code that does not stand for less than the metres. */
    int code(double metres) {
      for (int code = 0; code <= WORST && metres >= 0; code++) {
        // The slack keeps 1.125 m, which is exactly code 1, from rounding up to code 2.
        if (metres(code) >= metres * (1 - 1e-12)) {
          return code;
        }
      }
      throw new IllegalArgumentException(
          "an accuracy in metres must be from 0 to " + (long) metres(WORST) + ", not " + metres);
    }
  }

  Accuracy(int code, Scale scale) {
    this.code = (int) Checks.range("an accuracy code", code, 0, WORST);
    this.scale = scale;
  }

  /** Returns the metres that the code stands for. */
  public double metres() {
    return scale.metres(code);
  }

  /** Returns the code. */
  public int code() {
    return code;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Accuracy accuracy
        && code == accuracy.code
        && scale.equals(accuracy.scale);
  }

  @Override
  public int hashCode() {
    return code;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f m", metres());
  }
}
