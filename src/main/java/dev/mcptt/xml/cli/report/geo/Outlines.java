package dev.mcptt.xml.cli.report.geo;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Position;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** Gives the geometries of RFC 7946: counterclockwise, and cut at the antimeridian. */
final class Outlines {
  private static final GeometryFactory PLANE = new GeometryFactory();
  private static final PrecisionModel SIX_DECIMALS = new PrecisionModel(1e6);
  private static final Geometry WORLD = PLANE.toGeometry(new Envelope(-180, 180, -90, 90));
  // A larger one could hold both poles.
  private static final long LARGEST_RADIUS = 10_000_000;

  private Outlines() {}

  static JsonObject of(Position position) {
    return geometry("Point", pair(new Coordinate(position.longitude(), position.latitude())));
  }

  /** Throws an {@link IllegalArgumentException} for an area that cannot be drawn. */
  static JsonObject of(Area area, Arc.Convention convention) {
    Geometry whole = GeometryFixer.fix(unwrapped(edge(area, convention)));
    List<Geometry> pieces = new ArrayList<>();
    Envelope extent = whole.getEnvelopeInternal();
    for (long turn = Math.round(extent.getMinX() / 360);
        turn <= Math.round(extent.getMaxX() / 360);
        turn++) {
      Geometry moved = AffineTransformation.translationInstance(-360.0 * turn, 0).transform(whole);
      OverlayNG cut = new OverlayNG(moved, WORLD, SIX_DECIMALS, OverlayNG.INTERSECTION);
      cut.setStrictMode(true);
      pieces.add(cut.getResult());
    }
    Geometry joined = UnaryUnionNG.union(pieces, PLANE, SIX_DECIMALS);
    if (joined.getArea() == 0) {
      throw new IllegalArgumentException("it encloses nothing");
    }
    JsonArray polygons = new JsonArray();
    for (int i = 0; i < joined.getNumGeometries(); i++) {
      polygons.add(rings((Polygon) joined.getGeometryN(i)));
    }
    return polygons.size() == 1
        ? geometry("Polygon", polygons.get(0).getAsJsonArray())
        : geometry("MultiPolygon", polygons);
  }

  private static List<Coordinate> edge(Area area, Arc.Convention convention) {
    if (area instanceof Arc arc) {
      if (arc.radiusMetres(convention) > LARGEST_RADIUS) {
        throw new IllegalArgumentException("its radius is more than 10,000 km");
      }
      return Globe.edge(arc, convention).stream()
          .map(metres -> Globe.toDegreesFrom(arc.centre(), metres))
          .toList();
    }
    return ((dev.mcptt.xml.value.Polygon) area)
        .corners().stream().map(at -> new Coordinate(at.longitude(), at.latitude())).toList();
  }

  /** Each side goes the short way round, so longitudes may pass 180. */
  private static Polygon unwrapped(List<Coordinate> edge) {
    Coordinate first = edge.get(0);
    List<Coordinate> ring = new ArrayList<>(List.of(first));
    double longitude = first.x;
    for (int i = 1; i <= edge.size(); i++) {
      Coordinate next = edge.get(i % edge.size());
      longitude = next.x + 360 * Math.rint((longitude - next.x) / 360);
      ring.add(new Coordinate(longitude, next.y));
    }
    if (Math.abs(longitude - first.x) > 180) {
      // It goes round a pole, and closes over it.
      double pole = Math.copySign(90, edge.stream().mapToDouble(Coordinate::getY).sum());
      ring.addAll(List.of(new Coordinate(longitude, pole), new Coordinate(first.x, pole), first));
    }
    return PLANE.createPolygon(ring.toArray(Coordinate[]::new));
  }

  private static JsonArray rings(Polygon polygon) {
    JsonArray rings = new JsonArray();
    rings.add(ring(polygon.getExteriorRing(), true));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(ring(polygon.getInteriorRingN(i), false));
    }
    return rings;
  }

  private static JsonArray ring(LinearRing ring, boolean counterclockwise) {
    JsonArray points = new JsonArray();
    boolean asItIs = Orientation.isCCW(ring.getCoordinates()) == counterclockwise;
    for (Coordinate point : (asItIs ? ring : ring.reverse()).getCoordinates()) {
      points.add(pair(point));
    }
    return points;
  }

  private static JsonArray pair(Coordinate point) {
    JsonArray pair = new JsonArray();
    pair.add(SIX_DECIMALS.makePrecise(point.x));
    pair.add(SIX_DECIMALS.makePrecise(point.y));
    return pair;
  }

  private static JsonObject geometry(String type, JsonArray coordinates) {
    JsonObject geometry = new JsonObject();
    geometry.addProperty("type", type);
    geometry.add("coordinates", coordinates);
    return geometry;
  }
}
