package dev.mcptt.xml.value;

import static java.util.Objects.requireNonNull;

/**
 * A reason to report a location, with the ID that the report will name.
 *
 * @param <T> what sets it off: a cell, an area, a period, a distance in metres
 * @param id unique in its configuration
 * @param value what sets it off
 */
public record Trigger<T>(String id, T value) {
  /** Refuses null. */
  public Trigger {
    requireNonNull(id);
    requireNonNull(value);
  }

  /** Returns a trigger. */
  public static <T> Trigger<T> of(String id, T value) {
    return new Trigger<>(id, value);
  }
}
