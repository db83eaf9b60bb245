package dev.mcptt.xml.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.io.Encodings;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** One file of {@code xsd/}, parsed. */
record SchemaFile(Node root) {
  static final String HINTS = "urn:x-mcptt-xml:hint";
  private static final Pattern SPACES = Pattern.compile(" +");

  static SchemaFile read(String name) {
    Findings unused = Findings.forReading(Limits.defaults());
    return new SchemaFile(
        new TreeReader(Limits.defaults())
            .read(Encodings.decode(Schemas.bytes(name), null, unused)));
  }

  static SchemaFile of(Node node) {
    return node.parent == null ? new SchemaFile(node) : of(node.parent);
  }

  String namespace() {
    return requireNonNull(root.attribute("targetNamespace"));
  }

  String hint(String name) {
    return requireNonNull(root.attribute(HINTS, name), name);
  }

  List<Node> top(String tag) {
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
    ElementType type = new ElementType(namespace(), hint("clause"), hint("proseClause"));
    type.unsureProse = root.attribute(HINTS, "unsureProse") != null;
    return type;
  }

  static List<Node> children(Node parent, String tag) {
    return parent.children.stream().filter(child -> child.name.equals(tag)).toList();
  }

  /** The words of a hint that is a list. */
  static List<String> words(Node node, String hint) {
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
}
