package dev.mcptt.xml.floor;

import dev.mcptt.xml.bind.floor.FloorRequestDocument;
import dev.mcptt.xml.internal.rules.Kind;

/** The floor request, whose schema says all. */
final class Definition extends Kind<FloorRequestDocument> {
  Definition() {
    super(FloorRequest.class, FloorRequestDocument.class, FloorRequest::of);
  }
}
