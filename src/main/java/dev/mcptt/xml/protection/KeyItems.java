package dev.mcptt.xml.protection;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.internal.crypto.Items;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.schema.Schemas;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the items that a key names, from each element that it may start at. */
final class KeyItems {
  private KeyItems() {}

  static Set<String> of(Key<?, ?> key) {
    Set<Set<String>> readings = new LinkedHashSet<>();
    for (BodyKind kind : BodyKind.values()) {
      BodySchema schema = Schemas.of(kind.id());
      Set<ElementDecl> starts = new HashSet<>();
      starts(schema.root(), key.scope(), new HashSet<>(), starts);
      Set<String> items = new TreeSet<>();
      for (String place : key.path().split("\\|", -1)) {
        List<String> steps = List.of(place.replaceAll("\\w+:", "").split("/", -1));
        starts.forEach(start -> follow(start, steps, items));
      }
      items.retainAll(Items.of(schema, false));
      if (!items.isEmpty()) {
        readings.add(items);
      }
    }
    if (readings.size() != 1) {
      throw new IllegalArgumentException(
          "the key "
              + key
              + (readings.isEmpty()
                  ? " names nothing that can be encrypted"
                  : " can mean any of " + readings + "; give the item by its name"));
    }
    return readings.iterator().next();
  }

  /** Collects the elements of a bound class. */
  private static void starts(
      ElementDecl at, Class<?> scope, Set<ElementDecl> seen, Set<ElementDecl> found) {
    if (at.clear || at.type.leaf || !seen.add(at)) {
      return;
    }
    if (!at.isAnyExt
        && (scope == BoundElement.class
            || scope.getName().endsWith(".bind." + at.type.boundClass))) {
      found.add(at);
    }
    for (ElementDecl child : at.type.children) {
      starts(child, scope, seen, found);
    }
  }

  private static void follow(ElementDecl at, List<String> steps, Set<String> items) {
    if (steps.isEmpty() && at.wrapper != null) {
      items.add(at.name);
    } else if (steps.isEmpty()) {
      below(at, new HashSet<>()).forEach(inner -> addStandard(inner, items));
    } else if (steps.get(0).startsWith("@")) {
      items.add(at.name + "/" + steps.get(0));
    } else {
      children(at)
          .filter(child -> child.name.equals(steps.get(0)))
          // A path may go on into the wrapper, but its owner is what is encrypted.
          .forEach(
              child ->
                  follow(
                      child,
                      child.wrapper != null ? List.of() : steps.subList(1, steps.size()),
                      items));
    }
  }

  private static void addStandard(ElementDecl element, Set<String> items) {
    if (element.encryptable) {
      items.add(element.name);
    }
    element.type.attributes.stream()
        .filter(attribute -> attribute.encryptable())
        .forEach(attribute -> items.add(element.name + "/@" + attribute.name()));
  }

  private static Set<ElementDecl> below(ElementDecl top, Set<ElementDecl> found) {
    if (found.add(top)) {
      children(top).forEach(child -> below(child, found));
    }
    return found;
  }

  /** As a path sees them, and without those in which nothing is encrypted. */
  private static Stream<ElementDecl> children(ElementDecl parent) {
    return parent.type.children.stream()
        .filter(child -> !child.clear)
        .flatMap(child -> child.isAnyExt ? children(child) : Stream.of(child));
  }
}
