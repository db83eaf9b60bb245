package dev.mcptt.xml.value;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Bearing and speeds, as the 7 octets of TS 23.032 8.15. */
public final class Velocity {
  private static final Pattern FORM = Pattern.compile("[0-9A-Fa-f]{14}");
  private static final long TYPE = 3;
  private static final int NOT_GIVEN = 255;

  private final long bits;

  private Velocity(long bits) {
    this.bits = bits;
  }

  /**
   * Returns level motion without uncertainties. The bearing, clockwise from north, is floored; the
   * speed is rounded.
   */
  public static Velocity of(double bearingDegrees, double kilometresPerHour) {
    Checks.measure("a bearing in degrees", bearingDegrees, 0, 360);
    Checks.measure("a speed in km/h", kilometresPerHour, 0, 65535);
    return new Velocity(
        TYPE << 52
            | (long) bearingDegrees % 360 << 40
            | Math.round(kilometresPerHour) << 24
            | 0xFFFF);
  }

  /** Parses the 14 hex digits of {@code BearingAndSpeed}. */
  public static Velocity ofHex(String hex) {
    Velocity velocity = new Velocity(Long.parseLong(Checks.form(hex, FORM, "14 hex digits"), 16));
    if (velocity.bits >> 52 != TYPE) {
      throw new IllegalArgumentException(
          "its first hex digit must be 3, the velocity type of TS 23.032 8.15");
    }
    Checks.range("a bearing in degrees", velocity.bearingDegrees(), 0, 359);
    return velocity;
  }

  /** Returns a copy with a vertical speed; downwards is negative. */
  public Velocity withVerticalSpeed(double kilometresPerHour) {
    Checks.measure("a vertical speed in km/h", kilometresPerHour, -255, 255);
    long speed = Math.round(Math.abs(kilometresPerHour));
    return with(49, 1, kilometresPerHour < 0 && speed > 0 ? 1 : 0).with(16, 0xFF, speed);
  }

  /** Returns a copy with the uncertainty of the horizontal speed, from 0 to 254. */
  public Velocity withSpeedUncertainty(int kilometresPerHour) {
    return with(
        8, 0xFF, Checks.range("an uncertainty in km/h", kilometresPerHour, 0, NOT_GIVEN - 1));
  }

  /** Returns a copy with the uncertainty of the vertical speed, from 0 to 254. */
  public Velocity withVerticalSpeedUncertainty(int kilometresPerHour) {
    return with(
        0, 0xFF, Checks.range("an uncertainty in km/h", kilometresPerHour, 0, NOT_GIVEN - 1));
  }

  private Velocity with(int shift, long mask, long value) {
    return new Velocity((bits & ~(mask << shift)) | value << shift);
  }

  private int field(int shift, int mask) {
    return (int) (bits >> shift) & mask;
  }

  /** Returns whole degrees clockwise from north. */
  public int bearingDegrees() {
    return field(40, 0x1FF);
  }

  /** Returns the horizontal speed in km/h. */
  public int speedKmh() {
    return field(24, 0xFFFF);
  }

  /** Returns the vertical speed in km/h; downwards is negative. */
  public int verticalSpeedKmh() {
    return field(49, 1) == 1 ? -field(16, 0xFF) : field(16, 0xFF);
  }

  /** Returns the uncertainty of the horizontal speed in km/h, if it is given. */
  public OptionalInt speedUncertaintyKmh() {
    return given(field(8, 0xFF));
  }

  /** Returns the uncertainty of the vertical speed in km/h, if it is given. */
  public OptionalInt verticalSpeedUncertaintyKmh() {
    return given(field(0, 0xFF));
  }

  private static OptionalInt given(int octet) {
    return octet == NOT_GIVEN ? OptionalInt.empty() : OptionalInt.of(octet);
  }

  /** Tells whether the sender set a spare bit, which it must not. */
  public boolean hasSpareBits() {
    return field(50, 3) != 0;
  }

  /** Returns the 14 hex digits. */
  public String hex() {
    return Long.toHexString(bits).toUpperCase(Locale.ROOT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Velocity velocity && bits == velocity.bits;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits);
  }

  @Override
  public String toString() {
    return "bearing "
        + bearingDegrees()
        + " degrees, "
        + speedKmh()
        + " km/h"
        + plusMinus(speedUncertaintyKmh())
        + ", vertical "
        + verticalSpeedKmh()
        + " km/h"
        + plusMinus(verticalSpeedUncertaintyKmh());
  }

  private static String plusMinus(OptionalInt uncertainty) {
    return uncertainty.isPresent() ? " +/- " + uncertainty.getAsInt() : "";
  }
}
