package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.BoundElement;

/**
 * One XML body of any kind. Bodies are mutable and not thread-safe; {@code equals} compares their
 * content.
 */
public sealed interface Body permits BoundBody {
  /** Returns which of the standard's bodies this is. */
  BodyKind kind();

  /** Returns the object that xjc's classes give it. Changes to either show in both. */
  BoundElement bound();

  /** Returns a deep copy, unknown content included. */
  Body copy();
}
