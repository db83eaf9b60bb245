package dev.mcptt.xml.value;

/**
 * A height above the WGS 84 ellipsoid, or a depth below it.
 *
 * @param metres from -32768 to 32767; a depth is negative
 */
public record Altitude(int metres) {
  // No place is deeper, so a code on either side of this has only one possible meaning.
  private static final int DEEPEST = -16384;

  /** Checks the range. */
  public Altitude {
    Checks.range("an altitude in metres", metres, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  /** Returns an altitude, dropping any fraction of a metre. */
  public static Altitude ofMetres(double metres) {
    Checks.measure("an altitude in metres", metres, Short.MIN_VALUE, Short.MAX_VALUE);
    return new Altitude((int) metres);
  }

  /**
   * Reads the number in {@code twobytes}. By TS 23.032 6.3 its top bit marks a depth. A small
   * negative number is taken as signed metres, which some peers send.
   */
  public static Altitude ofCode(int code) {
    Checks.range("an altitude code", code, Short.MIN_VALUE, Short.MAX_VALUE);
    return new Altitude(code < DEEPEST ? Short.MIN_VALUE - code : code);
  }

  /** Returns the code of TS 23.032 6.3 as a signed number. A depth of more than 16384 m throws. */
  public int code() {
    Checks.range("an altitude in metres", metres, DEEPEST, Short.MAX_VALUE);
    return metres < 0 ? Short.MIN_VALUE - metres : metres;
  }

  @Override
  public String toString() {
    return metres + " m";
  }
}
