package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.AreaTrigger;
import dev.mcptt.xml.bind.location.EllipsoidArcArea;
import dev.mcptt.xml.bind.location.GeographicalArea;
import dev.mcptt.xml.bind.location.Point;
import dev.mcptt.xml.bind.location.PolygonArea;
import dev.mcptt.xml.body.Key;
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

  static final ValueType<Shapes> SHAPES =
      ValueType.composite(
          GeographicalArea.class,
          area -> new Shapes(area.get(POLYGON), area.get(ARC)),
          (area, shapes) -> {
            shapes
                .polygon()
                .ifPresentOrElse(polygon -> area.set(POLYGON, polygon), () -> area.remove(POLYGON));
            shapes.arc().ifPresentOrElse(arc -> area.set(ARC, arc), () -> area.remove(ARC));
          });
  static final ValueType<Area> AREA = SHAPES.flatMap(Shapes::all, Shapes::of);

  private static final Key<AreaTrigger, Shapes> TRIGGER_AREA = Key.of("GeographicalArea", SHAPES);
  static final ValueType<Trigger<Shapes>> SHAPES_TRIGGER =
      ValueType.composite(
          AreaTrigger.class,
          section -> Trigger.of(section.require(TriggerTypes.ID), section.require(TRIGGER_AREA)),
          (section, trigger) ->
              section.set(TriggerTypes.ID, trigger.id()).set(TRIGGER_AREA, trigger.value()));
  static final ValueType<Trigger<Area>> AREA_TRIGGER =
      SHAPES_TRIGGER.flatMap(
          whole ->
              whole.value().all().stream().map(shape -> Trigger.of(whole.id(), shape)).toList(),
          single -> Trigger.of(single.id(), Shapes.of(single.value())));

  private LocationTypes() {}
}
