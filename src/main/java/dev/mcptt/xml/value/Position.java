package dev.mcptt.xml.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A point on the WGS 84 ellipsoid, coded by TS 23.032 6.1. A code names a cell of about 1.2 by 2.4
 * metres; the degrees are its middle, which encodes back to the same code.
 */
public final class Position {
  private static final int HALF = 1 << 23;
  private static final int FULL = 1 << 24;

  private final int latitudeCode;
  private final int longitudeCode;

  private Position(int latitudeCode, int longitudeCode) {
    this.latitudeCode = (int) Checks.range("a latitude code", latitudeCode, 0, FULL - 1);
    this.longitudeCode = (int) Checks.range("a longitude code", longitudeCode, 0, FULL - 1);
  }

  /**
   * Returns the position of degrees north and east; south and west are negative, and 180 east is
   * 180 west.
   */
  public static Position ofDegrees(double latitude, double longitude) {
    Checks.measure("a latitude in degrees", latitude, -90, 90);
    Checks.measure("a longitude in degrees", longitude, -180, 180);
    int magnitude = Math.min((int) (Math.abs(latitude) * HALF / 90), HALF - 1);
    return new Position(
        latitude < 0 ? HALF + magnitude : magnitude,
        Math.floorMod((int) Math.floor(longitude * FULL / 360), FULL));
  }

  /** Returns the position of two {@code threebytes} values. */
  public static Position ofCodes(int latitudeCode, int longitudeCode) {
    return new Position(latitudeCode, longitudeCode);
  }

  /** Returns degrees north; south is negative. */
  public double latitude() {
    return (latitudeCode < HALF ? 1 : -1) * (latitudeCode % HALF + 0.5) * 90 / HALF;
  }

  /** Returns degrees east; west is negative. */
  public double longitude() {
    return ((longitudeCode < HALF ? longitudeCode : longitudeCode - FULL) + 0.5) * 360 / FULL;
  }

  /** Returns the sign bit and the 23-bit magnitude, as one unsigned number. */
  public int latitudeCode() {
    return latitudeCode;
  }

  /** Returns the 24 bits of two's complement, as one unsigned number. */
  public int longitudeCode() {
    return longitudeCode;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position position
        && latitudeCode == position.latitudeCode
        && longitudeCode == position.longitudeCode;
  }

  @Override
  public int hashCode() {
    return 31 * latitudeCode + longitudeCode;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.5f %s, %.5f %s",
        Math.abs(latitude()),
        latitude() < 0 ? "S" : "N",
        Math.abs(longitude()),
        longitude() < 0 ? "W" : "E");
  }
}
