package dev.mcptt.xml.procedure;

import dev.mcptt.xml.body.KeyedElement;
import org.jspecify.annotations.Nullable;

/** Something that holds for a message, or does not, or cannot be told. */
interface Condition {
  /** The element is the one that paths with {@code ./} start from. */
  Truth in(Request request, @Nullable KeyedElement<?, ?> element);
}
