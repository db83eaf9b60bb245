package dev.mcptt.xml.value;

/**
 * How far an altitude may be off. On the wire it is a code K, which stands for 45(1.025^K - 1)
 * metres (TS 23.032 6.4).
 */
public final class VerticalAccuracy extends Accuracy {
  private static final Scale SCALE = new Scale(45, 1.025);

  private VerticalAccuracy(int code) {
    super(code, SCALE);
  }

  /** Returns the best accuracy that does not claim more than the metres given. */
  public static VerticalAccuracy ofMetres(double metres) {
    return new VerticalAccuracy(SCALE.code(metres));
  }

  /** Returns the accuracy of a code from 0 to 127. */
  public static VerticalAccuracy ofCode(int code) {
    return new VerticalAccuracy(code);
  }
}
