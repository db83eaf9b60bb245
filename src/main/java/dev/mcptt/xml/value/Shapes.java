package dev.mcptt.xml.value;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one geographical area holds: nearly always a polygon or an arc, but TS 24.379 F.3.3
 * makes each optional, and does not say how two combine.
 *
 * @param polygon its polygon
 * @param arc its arc
 */
public record Shapes(Optional<Polygon> polygon, Optional<Arc> arc) {
  /** Returns an area of one shape. */
  public static Shapes of(Area shape) {
    return shape instanceof Polygon polygon
        ? new Shapes(Optional.of(polygon), Optional.empty())
        : new Shapes(Optional.empty(), Optional.of((Arc) shape));
  }

  /** Returns the shapes that are there, the polygon first. */
  public List<Area> all() {
    return Stream.<Area>concat(polygon.stream(), arc.stream()).toList();
  }
}
