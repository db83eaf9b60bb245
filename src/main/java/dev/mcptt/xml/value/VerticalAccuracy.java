package dev.mcptt.xml.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far an altitude may be off. On the wire it is a code K, which stands for 45(1.025^K - 1)
 * metres (TS 23.032 6.4).
 */
public final class VerticalAccuracy {
  private static final double SCALE = 45;
  private static final double BASE = 1.025;

  private final int code;

  private VerticalAccuracy(int code) {
    this.code = (int) Checks.range("an accuracy code", code, 0, 127);
  }

  /** Returns the best accuracy that does not claim more than the metres given. */
  public static VerticalAccuracy ofMetres(double metres) {
    return new VerticalAccuracy(Checks.uncertaintyCode(metres, SCALE, BASE));
  }

  /** Returns the accuracy of a code from 0 to 127. */
  public static VerticalAccuracy ofCode(int code) {
    return new VerticalAccuracy(code);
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
    return other instanceof VerticalAccuracy accuracy && code == accuracy.code;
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
