package dev.mcptt.xml.value;

import java.util.List;

/**
 * A polygon, by TS 23.032 5.4.
 *
 * @param corners from 3 to 15, in order
 */
public record Polygon(List<Position> corners) implements Area {
  /** Checks the number of corners. */
  public Polygon {
    Checks.range("the number of corners", corners.size(), 3, 15);
    corners = List.copyOf(corners);
  }

  /** Returns the polygon with these corners. */
  public static Polygon of(Position... corners) {
    return new Polygon(List.of(corners));
  }
}
