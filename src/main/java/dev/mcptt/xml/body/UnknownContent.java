package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The unknown children of an element: its own, those of its anyExt, and at a root those of its
 * parameters or its messages.
 */
final class UnknownContent {
  private UnknownContent() {}

  private static @Nullable ElementDecl main(Cursor scope) {
    return scope.decl().type.children.stream().filter(child -> child.main).findFirst().orElse(null);
  }

  private static List<Cursor> hosts(Cursor scope) {
    return scope.decl().type.children.stream()
        .filter(child -> child.hosts)
        .flatMap(child -> scope.children(child).stream())
        .toList();
  }

  static Stream<Cursor> holders(Cursor scope) {
    return Stream.concat(hosts(scope).stream(), Stream.of(scope))
        .flatMap(host -> Stream.concat(Stream.of(host), Stream.ofNullable(host.anyExt())));
  }

  static Stream<Node> elements(Cursor scope) {
    return holders(scope).flatMap(holder -> Reading.unknownInside(holder).stream());
  }

  /** With several messages it belongs to none of them. */
  private static Cursor onlyHost(Cursor scope) {
    List<Cursor> hosts = hosts(scope);
    return hosts.size() == 1 ? hosts.get(0) : scope;
  }

  static void requirePlace(Cursor scope, Node element) {
    ElementDecl main = main(scope);
    ElementType type = (main == null ? onlyHost(scope).decl() : main).type;
    if (scope.schema().mayBeOwn(element.namespace)
        && element.firstOwn(scope.schema(), scope.schema().names()::contains) != null) {
      throw new IllegalArgumentException(
          Words.tag(element) + " is, or holds, an element of the schema; use its key");
    }
    if (type.anyExt == null && !type.admits(element.namespace)) {
      throw new IllegalArgumentException(scope.path() + " has no place for " + Words.tag(element));
    }
  }

  static void add(Cursor scope, Node element) {
    requirePlace(scope, element);
    ElementDecl main = main(scope);
    Cursor host = main == null ? onlyHost(scope) : scope.firstOrNew(main);
    ElementDecl anyExt = host.decl().type.anyExt;
    BoundObjects.editExtras((anyExt == null ? host : host.firstOrNew(anyExt)).bound())
        .elements
        .add(element);
  }

  static void removeIf(Cursor scope, Predicate<Node> which) {
    for (Cursor holder : holders(scope).toList()) {
      Extras extras = holder.extras();
      if (extras != null && extras.elements.removeIf(which) && holder.decl().isAnyExt) {
        Writing.dropIfEmpty(holder);
      }
    }
  }
}
