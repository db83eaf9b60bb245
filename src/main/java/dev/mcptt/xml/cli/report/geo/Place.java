package dev.mcptt.xml.cli.report.geo;

import dev.mcptt.xml.location.LocationBody;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Position;

/** A position or an area that a location body names. */
public sealed interface Place {
  /**
   * A reported position.
   *
   * @param report a body with just the one report
   */
  record Fix(Position position, LocationBody<?> report) implements Place {}

  /**
   * A configured area.
   *
   * @param trigger {@code enter}, {@code exit} or {@code any}
   * @param emergency whether it is among the triggers for an emergency
   */
  record Zone(Area area, String trigger, String triggerId, boolean emergency) implements Place {}

  /** One that is encrypted or unreadable. */
  record Lost(boolean isArea, String reason, LocationBody<?> owner) implements Place {}
}
