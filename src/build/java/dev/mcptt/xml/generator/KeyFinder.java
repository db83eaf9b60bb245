package dev.mcptt.xml.generator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.declaration.Annotation;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Walks the declarations of one kind, and finds a key for each value in it.
 *
 * <p>A key's path runs through every element that occurs once. An element that repeats is a
 * section, and the paths below it start anew.
 */
final class KeyFinder {
  private static final String NO_KEY = "none";
  private static final String SPELLS = "spells";

  private final BodySchema schema;
  private final Set<ElementType> sections = new HashSet<>();
  private final Map<String, KeyClass> classes = new LinkedHashMap<>();

  private KeyFinder(BodySchema schema) {
    this.schema = schema;
  }

  /** The classes of keys; none if the type of the root names none. */
  static Collection<KeyClass> find(BodySchema schema) {
    KeyFinder finder = new KeyFinder(schema);
    if (!schema.root().type.annotation.hint("keys").isEmpty()) {
      finder.section(schema.root().type, "", List.of());
    }
    return finder.classes.values();
  }

  private void section(ElementType type, String outerClass, List<String> names) {
    if (sections.add(type)) {
      String name = type.annotation.hints().getOrDefault("keys", outerClass);
      KeyClass holder =
          classes.computeIfAbsent(
              name,
              unused ->
                  new KeyClass(schema.javaPackage() + "." + name, type.annotation.description()));
      holder.scopes.add(JavaType.boundClass(type));
      List<FoundKey> keys = inside(type, name, names);
      if (type.text != null) {
        keys.add(
            0,
            new FoundKey(
                ".", JavaType.ofText(type.text, null), type.annotation, append(names, "text")));
      }
      for (FoundKey key : keys) {
        key.scope = JavaType.boundClass(type);
        holder.add(key);
      }
    }
  }

  private List<FoundKey> inside(ElementType type, String keyClass, List<String> names) {
    List<FoundKey> keys = new ArrayList<>();
    for (AttributeDecl attribute : type.attributes) {
      if (hasKey(attribute.annotation())) {
        keys.add(
            new FoundKey(
                "@" + attribute.name(),
                JavaType.ofText(attribute.type(), attribute.unit()),
                attribute.annotation(),
                append(names, attribute.name())));
      }
    }
    List<ElementDecl> children = children(type);
    for (ElementDecl child : children) {
      // Further ones in the anyExt are read through the key of the first.
      if (!child.type.mirrored
          && child.annotation.hint(SPELLS).isEmpty()
          && children.stream().noneMatch(first -> first.overflow == child)) {
        keys.addAll(element(child, children, keyClass, append(names, child.name)));
      }
    }
    return keys;
  }

  private List<FoundKey> element(
      ElementDecl element, List<ElementDecl> siblings, String keyClass, List<String> names) {
    List<FoundKey> keys =
        hasKey(element.annotation) ? below(element, keyClass, names) : new ArrayList<>();
    for (Annotation extra : element.annotation.extraKeys()) {
      keys.add(extra(element, extra));
    }
    List<ElementDecl> namesakes =
        siblings.stream().filter(other -> other.name.equals(element.name)).toList();
    boolean needsPrefix =
        namesakes.stream()
            .anyMatch(other -> !other.type.mirrored && !other.namespace.equals(element.namespace));
    for (FoundKey key : keys) {
      String rest = key.path.equals(".") ? "" : "/" + key.path;
      key.moveBelow(needsPrefix ? prefixed(element) : element.name);
      List<String> mirrors =
          namesakes.stream()
              .filter(
                  other ->
                      other.type.mirrored
                          && other
                              .namespace
                              .replaceFirst("mc(video|data)", "mcptt")
                              .equals(element.namespace))
              .map(other -> prefixed(other) + rest)
              .toList();
      key.siblingPaths = mirrors.isEmpty() ? key.siblingPaths : mirrors;
      for (ElementDecl other : siblings) {
        if (other.annotation.hint(SPELLS).equals(element.name)) {
          key.path += "|" + other.name + rest;
        }
      }
    }
    return keys;
  }

  /** The keys of an element, by paths that start at it. */
  private List<FoundKey> below(ElementDecl element, String keyClass, List<String> names) {
    ElementType type = element.type;
    JavaType value = JavaType.of(element);
    boolean isWhole =
        value != null
            && (type.text == null
                || !type.annotation.hint("value").isEmpty()
                || type.attributes.stream().noneMatch(attribute -> hasKey(attribute.annotation())));
    String section =
        element
            .annotation
            .hints()
            .getOrDefault(
                "section",
                String.valueOf(
                    (element.repeats && !isWhole) || !type.annotation.hint("keys").isEmpty()));
    List<FoundKey> keys = new ArrayList<>();
    if (!section.equals("false")) {
      keys.add(new FoundKey(".", JavaType.section(type), element.annotation, names));
    } else if (value != null) {
      keys.add(new FoundKey(".", value, element.annotation, names));
    }
    if (section.equals("true")) {
      // The root of another kind has its keys in that kind's package.
      if (element.annotation.hint("root").isEmpty()) {
        section(type, keyClass, names);
      }
    } else if (!isWhole) {
      keys.addAll(inside(type, keyClass, names));
    }
    // An element that only leads to one value says best what that value is.
    if (keys.size() == 1
        && (!keys.get(0).isNamedByHint() || !element.annotation.hint("key").isEmpty())) {
      keys.get(0).source = element.annotation;
      keys.get(0).names = names;
    }
    return keys;
  }

  /** A key that the rules do not give: a second view of an element, or a value inside another. */
  private static FoundKey extra(ElementDecl element, Annotation extra) {
    String path = extra.hints().getOrDefault("path", ".");
    ElementDecl target = element;
    for (String step : path.equals(".") ? List.<String>of() : List.of(path.split("/", -1))) {
      target = requireNonNull(target.type.inAnyExtOrHere(step), step);
    }
    JavaType type =
        extra.hint("value").isEmpty()
            ? requireNonNullElse(JavaType.of(target), JavaType.section(target.type))
            : JavaType.named(extra.hint("value"));
    return new FoundKey(path, type, extra, List.of());
  }

  private String prefixed(ElementDecl element) {
    return schema.prefixes().get(element.namespace) + ":" + element.name;
  }

  private static boolean hasKey(Annotation annotation) {
    return !annotation.hint("key").equals(NO_KEY);
  }

  /** As a path sees them: those of the anyExt too. */
  private static List<ElementDecl> children(ElementType type) {
    return type.children.stream()
        .flatMap(child -> child.isAnyExt ? child.type.children.stream() : Stream.of(child))
        .toList();
  }

  private static List<String> append(List<String> names, String last) {
    return Stream.concat(names.stream(), Stream.of(last)).toList();
  }
}
