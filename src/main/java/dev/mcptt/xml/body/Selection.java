package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.BoundType;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Doubts;
import dev.mcptt.xml.internal.binding.Snapshot;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.tree.Extras;
import java.util.Comparator;
import java.util.List;

/** Carries chosen values from one element to another, and takes out what no schema describes. */
final class Selection {
  private Selection() {}

  static void retain(Cursor element, List<Key<?, ?>> keys) {
    Cursor source =
        new Cursor(element.parent(), element.member(), BoundObjects.copy(element.bound()), 0);
    Snapshot.undoIfRefused(
        element.bound(),
        () -> {
          BoundObjects.overwrite(
              element.bound(), BoundType.of(element.bound().getClass()).create());
          copy(source, element, keys.stream().filter(key -> key instanceof PathKey).toList());
          // The key of a section brings all that the section held.
          removeUnknown(element);
          copy(source, element, keys.stream().filter(key -> key instanceof VendorKey).toList());
        });
  }

  /** Outer elements go first, since replacing one takes the inner values with it. */
  static void copy(Cursor source, Cursor target, List<Key<?, ?>> keys) {
    keys.stream()
        .sorted(Comparator.comparingInt(key -> key.path().length()))
        .forEach(key -> copy(source, target, key));
  }

  private static <T> void copy(Cursor source, Cursor target, Key<?, T> key) {
    List<T> values = key.getAll(source);
    if (!values.isEmpty() && key instanceof PathKey<?, ?> declared && declared.forks(source)) {
      throw new IllegalStateException(
          source.path()
              + "/"
              + key
              + " has several parents, which a copy would mix; take each as a section");
    }
    if (values.size() == 1) {
      key.set(target, values.get(0));
    } else {
      key.setAll(target, values);
    }
  }

  static void removeUnknown(Cursor element) {
    ElementType type = element.decl().type;
    Extras extras = element.extras();
    if (extras != null && !type.verbatim) {
      Doubts.refuseIfUnknownMatters(element, extras);
      Doubts.refuseIfUnknownRestricts(element, extras);
      extras.elements.clear();
      extras.attributes.clear();
      extras.leaves.clear();
    }
    for (ElementDecl child : type.children) {
      for (Cursor inner : child.type.leaf ? List.<Cursor>of() : element.children(child)) {
        removeUnknown(inner);
        if (child.isAnyExt) {
          Writing.dropIfEmpty(inner);
        }
      }
    }
  }
}
