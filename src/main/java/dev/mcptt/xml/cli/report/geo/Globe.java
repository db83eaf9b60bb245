package dev.mcptt.xml.cli.report.geo;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Position;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Converts between degrees and metres east and north of a centre, with true distances and bearings
 * from that centre. The earth is taken as a sphere, which is right to about 0.5%.
 */
public final class Globe {
  private static final double RADIUS = 6_371_008.8;
  private static final int DEGREES_PER_STEP = 2;
  private static final int STEPS_PER_SIDE = 8;

  private Globe() {}

  public static Coordinate toMetres(Position centre, Position point) {
    double from = toRadians(centre.latitude());
    double to = toRadians(point.latitude());
    double turn = toRadians(point.longitude() - centre.longitude());
    double east = cos(to) * sin(turn);
    double north = cos(from) * sin(to) - sin(from) * cos(to) * cos(turn);
    double angle = atan2(hypot(east, north), sin(from) * sin(to) + cos(from) * cos(to) * cos(turn));
    return polar(toDegrees(atan2(east, north)), RADIUS * angle);
  }

  /** Longitude as x, which may pass 180, and latitude as y. */
  static Coordinate toDegreesFrom(Position centre, Coordinate metres) {
    double from = toRadians(centre.latitude());
    double angle = hypot(metres.x, metres.y) / RADIUS;
    double bearing = atan2(metres.x, metres.y);
    double sine = sin(from) * cos(angle) + cos(from) * sin(angle) * cos(bearing);
    double turn =
        atan2(
            sin(bearing) * sin(angle),
            cos(from) * cos(angle) - sin(from) * sin(angle) * cos(bearing));
    return new Coordinate(
        centre.longitude() + toDegrees(turn), toDegrees(asin(Math.max(-1, Math.min(1, sine)))));
  }

  /** The point at a bearing, clockwise from north. */
  public static Coordinate polar(double bearingDegrees, double distance) {
    double bearing = toRadians(bearingDegrees);
    return new Coordinate(distance * sin(bearing), distance * cos(bearing));
  }

  /** The edge of a sector, in metres from its centre. */
  public static List<Coordinate> edge(Arc arc, Arc.Convention convention) {
    double radius = (double) arc.radiusMetres(convention);
    int start = arc.offsetDegrees();
    int width = Math.min(360, arc.includedDegrees(convention));
    List<Coordinate> edge = new ArrayList<>();
    for (int turn = 0; turn <= width && turn < 360; turn += DEGREES_PER_STEP) {
      edge.add(polar(start + turn, radius));
    }
    // The straight sides bend on a map, so they have points along them too.
    for (int step = STEPS_PER_SIDE - 1; width < 360 && step > -STEPS_PER_SIDE; step--) {
      edge.add(polar(step > 0 ? start + width : start, radius * Math.abs(step) / STEPS_PER_SIDE));
    }
    return edge;
  }
}
