package dev.mcptt.xml.internal.keys;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Altitude;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Ecgi;
import dev.mcptt.xml.value.HorizontalAccuracy;
import dev.mcptt.xml.value.Ncgi;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Polygon;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Shapes;
import dev.mcptt.xml.value.Tmgi;
import dev.mcptt.xml.value.TrackingArea;
import dev.mcptt.xml.value.Trigger;
import dev.mcptt.xml.value.Velocity;
import dev.mcptt.xml.value.VerticalAccuracy;

/**
 * How each class of the package {@code value} is written. A generated key finds its constant here
 * by the name of the class.
 */
public final class ValueTypes {
  private static final Key<BoundElement, String> TRIGGER_ID = Key.of("@TriggerId", ValueType.TEXT);

  public static final ValueType<Position> POSITION = position("latitude", "longitude");

  public static final ValueType<Ecgi> ECGI = ValueType.of(Ecgi::ofCode, Ecgi::code);
  public static final ValueType<Ncgi> NCGI = ValueType.of(Ncgi::ofCode, Ncgi::code);
  public static final ValueType<TrackingArea> TRACKING_AREA =
      ValueType.of(TrackingArea::ofCode, TrackingArea::code);
  public static final ValueType<Velocity> VELOCITY = ValueType.of(Velocity::ofHex, Velocity::hex);
  public static final ValueType<Altitude> ALTITUDE =
      ValueType.INT.map(Altitude::ofCode, Altitude::code);
  public static final ValueType<HorizontalAccuracy> HORIZONTAL_ACCURACY =
      ValueType.INT.map(HorizontalAccuracy::ofCode, HorizontalAccuracy::code);
  public static final ValueType<VerticalAccuracy> VERTICAL_ACCURACY =
      ValueType.INT.map(VerticalAccuracy::ofCode, VerticalAccuracy::code);

  private static final Key<BoundElement, Long> RADIUS = Key.of("Radius", ValueType.LONG);
  private static final Key<BoundElement, Integer> OFFSET = Key.of("OffsetAngle", ValueType.INT);
  private static final Key<BoundElement, Integer> INCLUDED = Key.of("IncludedAngle", ValueType.INT);
  private static final Key<BoundElement, Polygon> POLYGON_AREA =
      Key.of("PolygonArea", polygon(POSITION));
  private static final Key<BoundElement, Arc> ARC_AREA = Key.of("EllipsoidArcArea", arc(POSITION));

  // As the documents of TS 24.481 and TS 24.484 spell them.
  public static final ValueType<Polygon> POLYGON = polygon(position("Latitude", "Longitude"));
  public static final ValueType<Arc> ARC = arc(position("Latitude", "Longitude"));

  public static final ValueType<Shapes> SHAPES =
      ValueType.composite(
          BoundElement.class,
          area -> new Shapes(area.get(POLYGON_AREA), area.get(ARC_AREA)),
          (area, shapes) -> {
            shapes
                .polygon()
                .ifPresentOrElse(
                    polygon -> area.set(POLYGON_AREA, polygon), () -> area.remove(POLYGON_AREA));
            shapes
                .arc()
                .ifPresentOrElse(arc -> area.set(ARC_AREA, arc), () -> area.remove(ARC_AREA));
          });
  public static final ValueType<Area> AREA = SHAPES.flatMap(Shapes::all, Shapes::of);

  private static final Key<BoundElement, Shapes> AREA_OF_TRIGGER =
      Key.of("GeographicalArea", SHAPES);
  public static final ValueType<Trigger<Shapes>> TRIGGER_SHAPES =
      ValueType.composite(
          BoundElement.class,
          section -> Trigger.of(section.require(TRIGGER_ID), section.require(AREA_OF_TRIGGER)),
          (section, trigger) ->
              section.set(TRIGGER_ID, trigger.id()).set(AREA_OF_TRIGGER, trigger.value()));
  public static final ValueType<Trigger<Area>> TRIGGER_AREA =
      TRIGGER_SHAPES.flatMap(
          whole ->
              whole.value().all().stream().map(shape -> Trigger.of(whole.id(), shape)).toList(),
          single -> Trigger.of(single.id(), Shapes.of(single.value())));

  public static final ValueType<Plmn> PLMN = ValueType.of(Plmn::ofCode, Plmn::code);

  private static final Key<BoundElement, ServiceAreas> AREA_ID =
      Key.of(
          "mbms-service-area-id", ValueType.of(ServiceAreas::ofHex, one -> one.hex().substring(2)));

  public static final ValueType<Tmgi> TMGI = ValueType.of(Tmgi::ofHex, Tmgi::hex);

  /** Reads one code or a whole list in each child, and writes one code in each. */
  public static final ValueType<ServiceAreas> SERVICE_AREAS =
      ValueType.composite(
          BoundElement.class,
          list ->
              new ServiceAreas(
                  list.getAll(AREA_ID).stream().flatMap(some -> some.codes().stream()).toList()),
          (list, areas) ->
              list.setAll(
                  AREA_ID, areas.codes().stream().map(code -> ServiceAreas.of(code)).toList()));

  private ValueTypes() {}

  private static ValueType<Position> position(String latitudeName, String longitudeName) {
    Key<BoundElement, Integer> latitude = Key.of(latitudeName, ValueType.INT);
    Key<BoundElement, Integer> longitude = Key.of(longitudeName, ValueType.INT);
    return ValueType.composite(
        BoundElement.class,
        point -> Position.ofCodes(point.require(latitude), point.require(longitude)),
        (point, at) -> point.set(latitude, at.latitudeCode()).set(longitude, at.longitudeCode()));
  }

  private static ValueType<Polygon> polygon(ValueType<Position> point) {
    Key<BoundElement, Position> corner = Key.of("Corner", point);
    return ValueType.composite(
        BoundElement.class,
        area -> new Polygon(area.getAll(corner)),
        (area, polygon) -> area.setAll(corner, polygon.corners()));
  }

  private static ValueType<Arc> arc(ValueType<Position> point) {
    Key<BoundElement, Position> centre = Key.of("Center", point);
    return ValueType.composite(
        BoundElement.class,
        area ->
            new Arc(
                area.require(centre),
                area.require(RADIUS),
                area.require(OFFSET),
                area.require(INCLUDED)),
        (area, arc) ->
            area.set(centre, arc.centre())
                .set(RADIUS, arc.radiusCode())
                .set(OFFSET, arc.offsetAngleCode())
                .set(INCLUDED, arc.includedAngleCode()));
  }

  public static <T> ValueType<Trigger<T>> trigger(ValueType<T> type) {
    Key<BoundElement, T> value = Key.of(".", type);
    return ValueType.composite(
        BoundElement.class,
        element -> Trigger.of(element.require(TRIGGER_ID), element.require(value)),
        (element, trigger) -> element.set(TRIGGER_ID, trigger.id()).set(value, trigger.value()));
  }
}
