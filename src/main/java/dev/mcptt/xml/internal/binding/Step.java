package dev.mcptt.xml.internal.binding;

import org.jspecify.annotations.Nullable;

/**
 * One name of a path, resolved in an element.
 *
 * @param direct the child of that name in the element itself
 * @param extension the child of that name in its anyExt
 */
public record Step(
    Member parent, String name, @Nullable Member direct, @Nullable Member extension) {
  /** The place that the first child of the name takes; throws if it has none. */
  public Member target() {
    Member target = direct != null ? direct : extension;
    if (target == null) {
      throw new IllegalArgumentException("<" + parent.decl.name + "> has no child " + name);
    }
    return target;
  }

  /** Tells whether there is room for any number. */
  public boolean repeats() {
    return (direct != null && direct.decl.repeats) || (extension != null && extension.decl.repeats);
  }
}
