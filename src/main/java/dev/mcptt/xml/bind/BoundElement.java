package dev.mcptt.xml.bind;

import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.tree.Extras;
import jakarta.xml.bind.annotation.XmlTransient;
import org.jspecify.annotations.Nullable;

/**
 * What every bound class extends. Its subclasses hold each value as the text that is on the wire,
 * so a value that does not fit its type is kept and never becomes another one. Unknown elements and
 * attributes ride along unseen. Mutable, and not thread-safe.
 */
@XmlTransient
public abstract class BoundElement {
  @SuppressWarnings("UnusedVariable") // BoundObjects reaches it, so that it is not public API.
  private transient @Nullable Extras extras;

  /** For the generated classes. */
  protected BoundElement() {}

  /** Compares all values, unknown content included. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof BoundElement element && BoundObjects.equal(this, element);
  }

  @Override
  public final int hashCode() {
    return BoundObjects.hash(this);
  }

  /** Returns the name of the class and no value, since one may be an access token. */
  @Override
  public final String toString() {
    return getClass().getSimpleName();
  }
}
