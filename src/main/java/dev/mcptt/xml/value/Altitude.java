package dev.mcptt.xml.value;

/**
 * A height above the WGS 84 ellipsoid. Annex F does not say how a depth fits {@code twobytes}; we
 * take signed metres, as OpenMCX does, so the metres are also the raw code.
 *
 * @param metres from -32768 to 32767; a depth is negative
 */
public record Altitude(int metres) {
  /** Checks the range. */
  public Altitude {
    Checks.range("an altitude in metres", metres, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  /** Returns an altitude, dropping any fraction of a metre. */
  public static Altitude ofMetres(double metres) {
    Checks.measure("an altitude in metres", metres, Short.MIN_VALUE, Short.MAX_VALUE);
    return new Altitude((int) metres);
  }

  @Override
  public String toString() {
    return metres + " m";
  }
}
