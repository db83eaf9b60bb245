package dev.mcptt.xml.value;

/**
 * The radius within which a position lies. On the wire it is a code K, which stands for 10(1.1^K -
 * 1) metres (TS 23.032 6.2).
 */
public final class HorizontalAccuracy extends Accuracy {
  private static final Scale SCALE = new Scale(10, 1.1);

  private HorizontalAccuracy(int code) {
    super(code, SCALE);
  }

  /** Returns the best accuracy that does not claim more than the metres given. */
  public static HorizontalAccuracy ofMetres(double metres) {
    return new HorizontalAccuracy(SCALE.code(metres));
  }

  /** Returns the accuracy of a code from 0 to 127. */
  public static HorizontalAccuracy ofCode(int code) {
    return new HorizontalAccuracy(code);
  }
}
