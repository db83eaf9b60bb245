package dev.mcptt.xml.body;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import org.jspecify.annotations.Nullable;

/** Where one value stands: an element, or an attribute of it. */
record Spot(Cursor element, @Nullable AttributeDecl attribute) {
  String text() {
    return attribute == null
        ? Reading.text(element)
        : requireNonNull(Reading.attribute(element, attribute));
  }

  String rawText() {
    return attribute == null
        ? Reading.rawText(element)
        : requireNonNull(Reading.rawAttribute(element, attribute));
  }

  String path() {
    return attribute == null ? element.path() : element.path() + "/@" + attribute.name();
  }
}
