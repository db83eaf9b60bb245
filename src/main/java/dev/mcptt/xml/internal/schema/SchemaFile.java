package dev.mcptt.xml.internal.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.declaration.Annotation;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** One file of {@code xsd/}, parsed. */
public record SchemaFile(Node root) {
  static final String HINTS = "urn:x-mcptt-xml:hint";
  private static final Pattern SPACES = Pattern.compile("\\s+");

  public static SchemaFile read(String name) {
    Findings unused = Findings.forReading(Limits.defaults());
    return new SchemaFile(
        new TreeReader(Limits.defaults())
            .read(Encodings.decode(Schemas.bytes(name), null, unused)));
  }

  static SchemaFile of(Node node) {
    return node.parent == null ? new SchemaFile(node) : of(node.parent);
  }

  public String namespace() {
    return requireNonNull(root.attribute("targetNamespace"));
  }

  public String hint(String name) {
    return requireNonNull(root.attribute(HINTS, name), name);
  }

  public List<Node> top(String tag) {
    return children(root, tag);
  }

  Node top(String tag, String name) {
    return findTop(tag, name)
        .orElseThrow(
            () -> new IllegalStateException("no " + tag + " " + name + " in " + namespace()));
  }

  Optional<Node> findTop(String tag, String name) {
    for (Node node : root.children) {
      if (node.name.equals(tag) && name.equals(node.attribute("name"))) {
        return Optional.of(node);
      }
    }
    return Optional.empty();
  }

  ElementType newType() {
    return new ElementType(namespace(), hint("clause"), hint("proseClause"));
  }

  public static List<Node> children(Node parent, String tag) {
    return parent.children.stream().filter(child -> child.name.equals(tag)).toList();
  }

  /** The words of a hint that is a list. */
  public static List<String> words(Node node, String hint) {
    String list = node.attribute(HINTS, hint);
    return list == null ? List.of() : List.of(SPACES.split(list));
  }

  static Set<Integer> releases(Node node, String hint) {
    Set<Integer> releases = new HashSet<>();
    for (String word : words(node, hint)) {
      releases.add(Integer.valueOf(word));
    }
    return Set.copyOf(releases);
  }

  static QName resolve(Node context, String qualified) {
    String prefix = qualified.substring(0, qualified.indexOf(':'));
    String namespace =
        prefix.equals("xml")
            ? XMLConstants.XML_NS_URI
            : requireNonNull(context.scope).namespaceOf(prefix);
    return new QName(
        requireNonNull(namespace, qualified), qualified.substring(prefix.length() + 1));
  }

  /** The children of a node of a schema, without its annotation. */
  static List<Node> parts(Node parent) {
    return parent.children.stream().filter(child -> !child.name.equals("annotation")).toList();
  }

  public static Annotation annotation(Node declaration) {
    String description = "";
    List<Annotation> extraKeys = new ArrayList<>(0);
    for (Node annotation : declaration.children) {
      for (Node part :
          annotation.name.equals("annotation") ? annotation.children : List.<Node>of()) {
        description = part.name.equals("documentation") ? part.text : description;
        part.children.forEach(
            key ->
                extraKeys.add(new Annotation(oneLine(key.text), attributes(key, ""), List.of())));
      }
    }
    return new Annotation(oneLine(description), attributes(declaration, HINTS), extraKeys);
  }

  private static String oneLine(String text) {
    return text.indexOf('\n') < 0 ? text : SPACES.matcher(text.strip()).replaceAll(" ");
  }

  private static Map<String, String> attributes(Node node, String namespace) {
    Map<String, String> found = new HashMap<>(2);
    for (Attribute attribute : node.attributes) {
      if (attribute.namespace().equals(namespace)) {
        found.put(attribute.name(), attribute.value());
      }
    }
    return found;
  }

  /**
   * The class of an enumeration, such as {@code info.SessionType}; null if its values stay text.
   */
  public static @Nullable String openEnum(Node simpleType) {
    String name =
        requireNonNullElse(simpleType.attribute(HINTS, "value"), simpleType.attribute("name"));
    return name.equals("String")
        ? null
        : name.contains(".")
            ? name
            : of(simpleType).hint("package").split("\\.", 2)[0] + "." + name;
  }
}
