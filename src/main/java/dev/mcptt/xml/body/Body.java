package dev.mcptt.xml.body;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.display.Json;
import dev.mcptt.xml.internal.display.LogLine;
import java.util.List;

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

  /**
   * Returns every value in the order of the schema, also those that are encrypted, unreadable or
   * unknown.
   */
  default List<BodyValue> values() {
    return BodyValue.of(this);
  }

  /**
   * Returns the content as one line of JSON, nested as the body is and in real units. Secrets are
   * masked, and a value that cannot be read is marked. It cannot be decoded again.
   */
  default String toJson() {
    return Json.of(kind().id(), bound());
  }

  /**
   * Returns one line with the kind, the types and the flags. It has no identity, position, secret
   * or vendor's text.
   */
  default String toLogString() {
    return LogLine.of(kind().id(), bound());
  }
}
