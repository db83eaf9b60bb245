package dev.mcptt.xml.cli.report;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.schema.Schemas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element or attribute of a kind of body, as its schema declares it.
 *
 * @param path the path of a key for it, which has no root, anyExt or wrapper
 * @param element the element itself, or the one with the attribute
 */
public record Declared(
    BodyKind kind, String path, ElementDecl element, @Nullable AttributeDecl attribute) {
  public static Declared root(BodyKind kind) {
    return new Declared(kind, "", Schemas.of(kind.id()).root(), null);
  }

  /**
   * Follows the path of a key, or one as findings and {@code show} give it. It may leave out the
   * element that holds nearly everything, such as mcptt-Params.
   */
  public static Optional<Declared> at(BodyKind kind, String path) {
    String top = "/" + kind.rootElement() + "/";
    if (path.startsWith("/") && !path.startsWith(top)) {
      return Optional.empty();
    }
    List<String> steps =
        List.of((path.startsWith(top) ? path.substring(top.length()) : path).split("/", -1));
    Declared root = root(kind);
    return root.follow(steps)
        .or(
            () ->
                root.children()
                    .filter(child -> child.attribute == null && child.element.main)
                    .findFirst()
                    .flatMap(main -> main.follow(steps)));
  }

  private Optional<Declared> follow(List<String> steps) {
    Declared here = this;
    for (String step : steps) {
      String name = step.replaceFirst("\\[\\d{1,9}]$", "");
      if (name.equals("anyExt") || name.equals(here.element.wrapper)) {
        continue;
      }
      List<Declared> children = here.children().toList();
      Optional<Declared> next =
          children.stream()
              .filter(child -> child.lastStep().equals(name))
              .findFirst()
              .or(
                  () ->
                      children.stream()
                          .filter(
                              child ->
                                  child.name().equals(name.replaceFirst("^\\w+:", ""))
                                      && child.hasPrefix(name))
                          .findFirst());
      if (next.isEmpty()) {
        return next;
      }
      Declared child = next.get();
      here =
          new Declared(
              kind, child.path + step.substring(name.length()), child.element, child.attribute);
    }
    return here.path.isEmpty() ? Optional.empty() : Optional.of(here);
  }

  private boolean hasPrefix(String step) {
    return !step.contains(":") || step.startsWith(prefix(element) + ":");
  }

  private String lastStep() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private @Nullable String prefix(ElementDecl decl) {
    return Schemas.of(kind.id()).prefixes().get(decl.namespace);
  }

  /** What stands directly in it or in its anyExt, but for the insides of a wrapped value. */
  public Stream<Declared> children() {
    if (attribute != null || element.wrapper != null) {
      return Stream.of();
    }
    String start = path.isEmpty() ? "" : path + "/";
    return Stream.concat(
        element.type.attributes.stream()
            .map(one -> new Declared(kind, start + "@" + one.name(), element, one)),
        element.type.children.stream()
            .flatMap(child -> child.isAnyExt ? child.type.children.stream() : Stream.of(child))
            .filter(child -> !child.isAnyExt)
            .map(child -> new Declared(kind, start + step(child), child, null)));
  }

  /** A prefix tells namesakes apart. */
  private String step(ElementDecl child) {
    ElementType holder =
        element.type.children.contains(child)
            ? element.type
            : requireNonNull(element.type.anyExt).type;
    return child.equals(holder.child(child.name)) ? child.name : prefix(child) + ":" + child.name;
  }

  /** Every declaration of a kind once, by its shortest path. */
  public static List<Declared> all(BodyKind kind) {
    List<Declared> all = new ArrayList<>(List.of(root(kind)));
    Set<ElementType> opened = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).attribute == null
          && all.get(i).element.wrapper == null
          && opened.add(all.get(i).element.type)) {
        all.get(i).children().forEach(all::add);
      }
    }
    return all;
  }

  /** That of an attribute starts with @. */
  public String name() {
    return attribute == null ? element.name : "@" + attribute.name();
  }

  /** The schema's words for it, or else for its type; may be empty. */
  public String description() {
    String own = (attribute == null ? element.annotation : attribute.annotation()).description();
    return own.isEmpty() && attribute == null && element.wrapper == null
        ? element.type.annotation.description()
        : own;
  }
}
