package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.AreaTrigger;
import dev.mcptt.xml.bind.location.EllipsoidArcArea;
import dev.mcptt.xml.bind.location.GeographicalArea;
import dev.mcptt.xml.bind.location.Point;
import dev.mcptt.xml.bind.location.PolygonArea;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.internal.keys.TriggerTypes;
import dev.mcptt.xml.value.Altitude;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Ecgi;
import dev.mcptt.xml.value.HorizontalAccuracy;
import dev.mcptt.xml.value.Ncgi;
import dev.mcptt.xml.value.Polygon;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.Shapes;
import dev.mcptt.xml.value.TrackingArea;
import dev.mcptt.xml.value.Trigger;
import dev.mcptt.xml.value.Velocity;
import dev.mcptt.xml.value.VerticalAccuracy;
import java.util.Optional;

/** How the values of a location body are written. */
final class LocationTypes {
  private static final Key<Point, Integer> LATITUDE = Key.of("latitude", ValueType.INT);
  private static final Key<Point, Integer> LONGITUDE = Key.of("longitude", ValueType.INT);

  static final ValueType<Position> POSITION =
      ValueType.composite(
          Point.class,
          point -> Position.ofCodes(point.require(LATITUDE), point.require(LONGITUDE)),
          (point, position) ->
              point
                  .set(LATITUDE, position.latitudeCode())
                  .set(LONGITUDE, position.longitudeCode()));
  static final ValueType<Ecgi> ECGI = ValueType.of(Ecgi::ofCode, Ecgi::code);
  static final ValueType<Ncgi> NCGI = ValueType.of(Ncgi::ofCode, Ncgi::code);
  static final ValueType<TrackingArea> TRACKING_AREA =
      ValueType.of(TrackingArea::ofCode, TrackingArea::code);
  static final ValueType<Velocity> VELOCITY = ValueType.of(Velocity::ofHex, Velocity::hex);
  static final ValueType<Altitude> ALTITUDE = ValueType.INT.map(Altitude::new, Altitude::metres);
  static final ValueType<HorizontalAccuracy> HORIZONTAL_ACCURACY =
      ValueType.INT.map(HorizontalAccuracy::ofCode, HorizontalAccuracy::code);
  static final ValueType<VerticalAccuracy> VERTICAL_ACCURACY =
      ValueType.INT.map(VerticalAccuracy::ofCode, VerticalAccuracy::code);

  private static final Key<PolygonArea, Position> CORNER = Key.of("Corner", POSITION);
  private static final Key<EllipsoidArcArea, Position> CENTRE = Key.of("Center", POSITION);
  private static final Key<EllipsoidArcArea, Long> RADIUS = Key.of("Radius", ValueType.LONG);
  private static final Key<EllipsoidArcArea, Integer> OFFSET = Key.of("OffsetAngle", ValueType.INT);
  private static final Key<EllipsoidArcArea, Integer> INCLUDED =
      Key.of("IncludedAngle", ValueType.INT);
  private static final Key<GeographicalArea, Polygon> POLYGON =
      Key.of(
          "PolygonArea",
          ValueType.composite(
              PolygonArea.class,
              area -> new Polygon(area.getAll(CORNER)),
              (area, polygon) -> area.setAll(CORNER, polygon.corners())));
  private static final Key<GeographicalArea, Arc> ARC =
      Key.of(
          "EllipsoidArcArea",
          ValueType.composite(
              EllipsoidArcArea.class,
              area ->
                  new Arc(
                      area.require(CENTRE),
                      area.require(RADIUS),
                      area.require(OFFSET),
                      area.require(INCLUDED)),
              (area, arc) ->
                  area.set(CENTRE, arc.centre())
                      .set(RADIUS, arc.radiusCode())
                      .set(OFFSET, arc.offsetAngleCode())
                      .set(INCLUDED, arc.includedAngleCode())));

  static final ValueType<Area> AREA =
      ValueType.composite(
          GeographicalArea.class, LocationTypes::readArea, LocationTypes::writeArea);
  private static final Key<AreaTrigger, Area> TRIGGER_AREA = Key.of("GeographicalArea", AREA);
  static final ValueType<Trigger<Area>> AREA_TRIGGER =
      ValueType.composite(
          AreaTrigger.class,
          section -> Trigger.of(section.require(TriggerTypes.ID), section.require(TRIGGER_AREA)),
          (section, trigger) ->
              section.set(TriggerTypes.ID, trigger.id()).set(TRIGGER_AREA, trigger.value()));

  private LocationTypes() {}

  private static Area readArea(Section<GeographicalArea> area) {
    Optional<Polygon> polygon = area.get(POLYGON);
    Optional<Arc> arc = area.get(ARC);
    if (polygon.isPresent() == arc.isPresent()) {
      return new Shapes(polygon, arc);
    }
    return polygon.isPresent() ? polygon.get() : arc.orElseThrow();
  }

  private static void writeArea(Section<GeographicalArea> section, Area area) {
    if (area instanceof Polygon polygon) {
      section.set(POLYGON, polygon).remove(ARC);
    } else if (area instanceof Arc arc) {
      section.set(ARC, arc).remove(POLYGON);
    } else if (area instanceof Shapes shapes) {
      shapes
          .polygon()
          .ifPresentOrElse(polygon -> section.set(POLYGON, polygon), () -> section.remove(POLYGON));
      shapes.arc().ifPresentOrElse(arc -> section.set(ARC, arc), () -> section.remove(ARC));
    }
  }
}
