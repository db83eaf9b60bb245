package dev.mcptt.xml.value;

import static java.util.Objects.requireNonNull;

/**
 * A sector of a circle, as the raw numbers of {@code EllipsoidArcArea}. Annex F gives them no units
 * and implementations disagree, so metres and degrees need a {@link Convention}.
 *
 * @param centre the tip of the sector
 * @param radiusCode the value of {@code Radius}
 * @param offsetAngleCode the value of {@code OffsetAngle}
 * @param includedAngleCode the value of {@code IncludedAngle}
 */
public record Arc(Position centre, long radiusCode, int offsetAngleCode, int includedAngleCode)
    implements Area {
  /** What the numbers mean to a peer. */
  public enum Convention {
    /** The radius is in metres and the included angle is 2(N+1) degrees, as in OpenMCX. */
    METRES(1, 1),
    /**
     * The radius is in steps of 5 metres and the included angle is 2N degrees, as in the MCOP SDK.
     */
    FIVE_METRE_STEPS(5, 0),
    /**
     * The radius is in steps of 5 metres and the included angle is 2(N+1) degrees, as in TS 23.032
     * 6.6 and 6.7.
     */
    STANDARD(5, 1);

    private final int metresPerStep;
    private final int includedBias;

    Convention(int metresPerStep, int includedBias) {
      this.metresPerStep = metresPerStep;
      this.includedBias = includedBias;
    }
  }

  /** Checks the ranges. */
  public Arc {
    requireNonNull(centre);
    Checks.range("a radius code", radiusCode, 0, Integer.MAX_VALUE);
    Checks.range("an offset angle code", offsetAngleCode, 0, 255);
    Checks.range("an included angle code", includedAngleCode, 0, 255);
  }

  /**
   * Returns the arc that starts at an offset clockwise from north and spans an angle from 1 to 360
   * degrees. No code is above 179, so {@code FIVE_METRE_STEPS} spans 358 at most.
   */
  public static Arc of(
      Position centre,
      double radiusMetres,
      double offsetDegrees,
      double includedDegrees,
      Convention convention) {
    Checks.measure("a radius in metres", radiusMetres, 0, Integer.MAX_VALUE);
    Checks.measure("an offset angle in degrees", offsetDegrees, 0, 360);
    Checks.measure("an included angle in degrees", includedDegrees, 1, 360);
    return new Arc(
        centre,
        (long) (radiusMetres / convention.metresPerStep),
        (int) (offsetDegrees / 2) % 180,
        Math.min(179, (int) Math.ceil(includedDegrees / 2) - convention.includedBias));
  }

  /** Returns the distance from the centre to the outer edge. */
  public long radiusMetres(Convention convention) {
    return radiusCode * convention.metresPerStep;
  }

  /** Returns where the sector starts, clockwise from north. */
  public int offsetDegrees() {
    return 2 * offsetAngleCode;
  }

  /** Returns how wide the sector is. */
  public int includedDegrees(Convention convention) {
    return 2 * (includedAngleCode + convention.includedBias);
  }
}
