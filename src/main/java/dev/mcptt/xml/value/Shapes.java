package dev.mcptt.xml.value;

import java.util.Optional;

/**
 * An area with both a polygon and an arc, or with neither. TS 24.379 F.3.3 makes each optional, and
 * does not say how two combine.
 *
 * @param polygon present if the arc is
 * @param arc present if the polygon is
 */
public record Shapes(Optional<Polygon> polygon, Optional<Arc> arc) implements Area {
  /** Refuses a single shape, which is an area by itself. */
  public Shapes {
    if (polygon.isPresent() != arc.isPresent()) {
      throw new IllegalArgumentException(
          "a single shape is an area by itself; give both or neither");
    }
  }
}
