package dev.mcptt.xml.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The radius within which a position lies. On the wire it is a code K, which stands for 10(1.1^K -
 * 1) metres (TS 23.032 6.2).
 */
public final class HorizontalAccuracy {
  private static final double SCALE = 10;
  private static final double BASE = 1.1;

  private final int code;

  private HorizontalAccuracy(int code) {
    this.code = (int) Checks.range("an accuracy code", code, 0, 127);
  }

  /** Returns the best accuracy that does not claim more than the metres given. */
  public static HorizontalAccuracy ofMetres(double metres) {
    return new HorizontalAccuracy(Checks.uncertaintyCode(metres, SCALE, BASE));
  }

  /** Returns the accuracy of a code from 0 to 127. */
  public static HorizontalAccuracy ofCode(int code) {
    return new HorizontalAccuracy(code);
  }

  /** Returns the metres that the code stands for. */
  public double metres() {
    return Checks.uncertaintyMetres(code, SCALE, BASE);
  }

  /** Returns the code. */
  public int code() {
    return code;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HorizontalAccuracy accuracy && code == accuracy.code;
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
