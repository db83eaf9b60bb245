package dev.mcptt.xml.cli.report.geo;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.location.TriggeringCriteria;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.cli.report.EncodedLines;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationBody;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Polygon;
import dev.mcptt.xml.value.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lists the places of a body. It reads shape by shape, because the library's keys throw for all
 * areas if one is unreadable.
 */
public final class PlaceFinder {
  private static final Key<BoundElement, String> ID = Key.of("@TriggerId", ValueType.TEXT);
  private static final Key<BoundElement, Integer> LATITUDE = Key.of("latitude", ValueType.INT);
  private static final Key<BoundElement, Integer> LONGITUDE = Key.of("longitude", ValueType.INT);
  private static final Key<BoundElement, Long> RADIUS = Key.of("Radius", ValueType.LONG);
  private static final Key<BoundElement, Integer> OFFSET = Key.of("OffsetAngle", ValueType.INT);
  private static final Key<BoundElement, Integer> INCLUDED = Key.of("IncludedAngle", ValueType.INT);

  private final LocationBody<?> single;
  private final List<Place> places;

  private PlaceFinder(LocationBody<?> single, List<Place> places) {
    this.single = single;
    this.places = places;
  }

  public static List<Place> in(LocationBody<?> body) {
    List<Place> places = new ArrayList<>();
    body.split().forEach(single -> new PlaceFinder(single, places).collect());
    return places;
  }

  /** Empty if the value is absent, encrypted or unreadable. */
  public static <T> Optional<T> ifReadable(Supplier<Optional<T>> value) {
    try {
      return value.get();
    } catch (UnreadableValueException encryptedOrUnfit) {
      return Optional.empty();
    }
  }

  private void collect() {
    attempt(false, () -> single.position().ifPresent(at -> places.add(new Place.Fix(at, single))));
    attempt(true, () -> single.getAll(Location.TRIGGERS).forEach(set -> triggers(set, false)));
    attempt(
        true, () -> single.getAll(Location.EMERGENCY_TRIGGERS).forEach(set -> triggers(set, true)));
  }

  private void triggers(Section<TriggeringCriteria> criteria, boolean emergency) {
    zones(criteria, "AnyAreaChange", "any", emergency);
    zones(criteria, "EnterSpecificAreaType", "enter", emergency);
    zones(criteria, "ExitSpecificAreaType", "exit", emergency);
  }

  private void zones(Section<?> criteria, String element, String event, boolean emergency) {
    for (Section<?> trigger : sections(criteria, "GeographicalAreaChange/" + element)) {
      String id = ifReadable(() -> trigger.get(ID)).orElse("");
      Function<Area, Place> zone = area -> new Place.Zone(area, event, id, emergency);
      for (Section<?> shape : sections(trigger, "GeographicalArea/PolygonArea")) {
        attempt(true, () -> places.add(zone.apply(polygon(shape))));
      }
      for (Section<?> shape : sections(trigger, "GeographicalArea/EllipsoidArcArea")) {
        attempt(true, () -> places.add(zone.apply(arc(shape))));
      }
    }
  }

  private List<Section<BoundElement>> sections(Section<?> parent, String path) {
    List<Section<BoundElement>> found = new ArrayList<>();
    attempt(true, () -> found.addAll(parent.getAll(section(path))));
    return found;
  }

  private static Key<BoundElement, Section<BoundElement>> section(String path) {
    return Key.of(path, ValueType.section(BoundElement.class));
  }

  private static Polygon polygon(Section<?> shape) {
    return new Polygon(
        shape.getAll(section("Corner")).stream().map(PlaceFinder::position).toList());
  }

  private static Arc arc(Section<?> shape) {
    return new Arc(
        position(shape.require(section("Center"))),
        shape.require(RADIUS),
        shape.require(OFFSET),
        shape.require(INCLUDED));
  }

  private static Position position(Section<?> point) {
    return Position.ofCodes(point.require(LATITUDE), point.require(LONGITUDE));
  }

  private void attempt(boolean isArea, Runnable reading) {
    try {
      reading.run();
    } catch (UnreadableValueException unreadable) {
      // The library's advice on an encrypted value is for programmers.
      String reason = unreadable.finding().message().replaceFirst("(?<=is encrypted);.*", "");
      places.add(new Place.Lost(isArea, EncodedLines.maskedInFinding(reason), single));
    } catch (IllegalArgumentException outOfRange) {
      places.add(new Place.Lost(isArea, String.valueOf(outOfRange.getMessage()), single));
    }
  }
}
