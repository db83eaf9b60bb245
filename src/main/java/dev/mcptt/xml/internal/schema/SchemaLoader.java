package dev.mcptt.xml.internal.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.Choice;
import dev.mcptt.xml.internal.declaration.Coding;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Shape;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.declaration.Supplied;
import dev.mcptt.xml.internal.declaration.Wildcard;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Turns a schema and its imports into the model that drives the pass. It knows only the constructs
 * that {@code xsd/} uses.
 */
final class SchemaLoader {
  private final Map<String, SchemaFile> files = new HashMap<>();
  private final Map<QName, ElementType> types = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private final Set<String> wrappers = new HashSet<>();

  private SchemaLoader() {}

  static BodySchema load(String fileName) {
    SchemaLoader loader = new SchemaLoader();
    Node root =
        loader.read(fileName).top("element").stream()
            .filter(element -> flag(element, "root"))
            .findFirst()
            .orElseThrow();
    ElementDecl decl = loader.element(root);
    loader.names.removeAll(loader.wrappers);
    Map<String, String> prefixes = new HashMap<>();
    loader.files.forEach((namespace, file) -> prefixes.put(namespace, file.hint("prefix")));
    return new BodySchema(
        decl,
        Collections.unmodifiableMap(prefixes),
        Set.copyOf(loader.names),
        SchemaFile.words(SchemaFile.of(root).root(), "alias"),
        SchemaFile.annotation(SchemaFile.of(root).root()),
        Shape.of(SchemaFile.words(SchemaFile.of(root).root(), "shape"), decl.namespace));
  }

  private SchemaFile read(String fileName) {
    SchemaFile file = SchemaFile.read(fileName);
    files.put(file.namespace(), file);
    for (Node imported : file.top("import")) {
      if (!files.containsKey(imported.attribute("namespace"))) {
        read(requireNonNull(imported.attribute("schemaLocation")));
      }
    }
    return file;
  }

  private SchemaFile file(QName name) {
    return requireNonNull(files.get(name.getNamespaceURI()), name.toString());
  }

  private Node global(String tag, Node context, String qualified) {
    QName name = SchemaFile.resolve(context, qualified);
    return file(name).top(tag, name.getLocalPart());
  }

  private ElementDecl element(Node node) {
    SchemaFile file = SchemaFile.of(node);
    String name = requireNonNull(node.attribute("name"));
    ElementDecl decl =
        new ElementDecl(file.namespace(), name, name.equals("anyExt") ? anyExt(node) : type(node));
    decl.annotation = SchemaFile.annotation(node);
    decl.alias = hint(node, "alias");
    String wrapper = hint(node, "wrapper");
    // Interned, as the names that it is compared with are.
    decl.wrapper = wrapper == null ? null : wrapper.intern();
    decl.item = hint(node, "item");
    decl.bare = constant(node, "bare", ElementDecl.Bare.NEVER);
    decl.unit = hint(node, "unit");
    decl.coding = constant(node, "coding", Coding.PLAIN);
    String prose = hint(node, "prose");
    decl.prose = prose == null ? null : SimpleTypes.restricted(file.top("simpleType", prose));
    decl.repeats = flag(node, "repeats");
    decl.encryptable = flag(node, "encryptable");
    decl.clear = flag(node, "clear");
    decl.secret = flag(node, "secret");
    decl.trim = flag(node, "trim");
    decl.main = flag(node, "main");
    decl.hosts = decl.main || flag(node, "hosts");
    decl.once = flag(node, "once");
    decl.supplied = flag(node, "supplied");
    decl.counts = SchemaFile.words(node, "counts");
    decl.notIn = SchemaFile.releases(node, "notIn");
    decl.bareIn = SchemaFile.releases(node, "bareIn");
    decl.unsure = flag(node, "unsure");
    names.add(ElementType.fold(name));
    if (decl.wrapper != null) {
      wrappers.add(ElementType.fold(decl.wrapper));
    }
    return decl;
  }

  private ElementType type(Node element) {
    String qualified = requireNonNull(element.attribute("type"));
    QName name = SchemaFile.resolve(element, qualified);
    // A schema that mirrors another has the types of that one, under its own clauses.
    SchemaFile user = SchemaFile.of(element);
    boolean mirrored = flag(user.root(), "mirrors");
    ElementType known = mirrored ? null : types.get(name);
    if (known != null) {
      return known;
    }
    Optional<Node> complex =
        isBuiltIn(name) ? Optional.empty() : file(name).findTop("complexType", name.getLocalPart());
    if (complex.isEmpty()) {
      ElementType leaf = user.newType();
      leaf.text = simple(element, qualified).withDefault(element.attribute("default"));
      leaf.leaf = true;
      leaf.mirrored = mirrored;
      return leaf;
    }
    ElementType type = (mirrored ? user : file(name)).newType();
    if (!mirrored) {
      types.put(name, type);
    }
    type.mirrored = mirrored;
    type.annotation = SchemaFile.annotation(complex.get());
    type.boundClass =
        file(name).hint("package")
            + "."
            + requireNonNullElse(hint(complex.get(), "boundAs"), name.getLocalPart());

    type.verbatim = flag(complex.get(), "verbatim");
    fill(type, complex.get());
    for (ElementDecl child : type.children) {
      ElementDecl twin = type.anyExt == null ? null : type.anyExt.type.child(child.name);
      child.overflow = twin != null && twin.repeats && !child.repeats ? twin : null;
    }
    return type;
  }

  /**
   * Each anyExt gets a type of its own, whose children are the elements that name its host. A
   * global one is its own host.
   */
  private ElementType anyExt(Node element) {
    Node host = element;
    for (Node around = element; around != null; around = around.parent) {
      host = around.name.equals("complexType") ? around : host;
    }
    ElementType type = SchemaFile.of(element).newType();
    openTo(type, Wildcard.ANY, 0);
    String name = requireNonNull(host.attribute("name"));
    for (Node global : SchemaFile.of(element).top("element")) {
      String hosts = hint(global, "in");
      if (hosts != null && hosts.contains(name) && SchemaFile.words(global, "in").contains(name)) {
        addExtension(type, global, 0);
      }
    }
    type.wildcardRank = rank(type) - 1;
    return type;
  }

  private void fill(ElementType type, Node definition) {
    for (Node part : SchemaFile.parts(definition)) {
      switch (part.name) {
        case "sequence" -> {
          for (int slot = 0; slot < part.children.size(); slot++) {
            particle(type, part.children.get(slot), slot);
          }
        }
        case "simpleContent" -> {
          Node extension = part.children.get(0);
          type.text = simple(extension, requireNonNull(extension.attribute("base")));
          fill(type, extension);
        }
        case "attribute" -> {
          String ref = part.attribute("ref");
          type.attributes.add(
              attribute(ref == null ? part : global("attribute", part, ref), ref != null));
        }
        case "anyAttribute" -> {
          type.attributeWildcard = wildcard(part);
          SchemaFile.words(part, "holds")
              .forEach(
                  held -> type.attributes.add(attribute(global("attribute", part, held), true)));
        }
        default ->
            throw new IllegalStateException("the schema loader does not know xs:" + part.name);
      }
    }
  }

  private void particle(ElementType type, Node particle, int slot) {
    switch (particle.name) {
      case "element" -> {
        String ref = particle.attribute("ref");
        ElementDecl decl = element(ref == null ? particle : global("element", particle, ref));
        decl.min =
            requireNonNull(particle.parent).name.equals("choice")
                ? 0
                : occurs(particle, "minOccurs");
        decl.max = occurs(particle, "maxOccurs");
        decl.extension = flag(particle, "single") || flag(particle.parent, "single");
        decl.repeats |= decl.max > 1 && !decl.extension;
        decl.notIn = SchemaFile.releases(particle, "notIn");
        add(type, decl, slot);
      }
      case "any" -> {
        openTo(type, wildcard(particle), slot);
        type.wildcardNotIn = SchemaFile.releases(particle, "notIn");
        SchemaFile.words(particle, "holds")
            .forEach(held -> addExtension(type, global("element", particle, held), slot));
        type.wildcardRank = rank(type) - 1;
      }
      // A sequence in a sequence repeats, and the JDK's validator checks its order.
      case "choice", "sequence" -> choice(type, particle, slot);
      default ->
          throw new IllegalStateException("the schema loader does not know xs:" + particle.name);
    }
  }

  private void choice(ElementType type, Node particle, int slot) {
    int first = type.children.size();
    particle.children.forEach(member -> particle(type, member, slot));
    List<ElementDecl> members = type.children.subList(first, type.children.size());
    if (occurs(particle, "maxOccurs") > 1) {
      type.oneChildIn = SchemaFile.releases(particle, "onceIn");
      for (ElementDecl member : members) {
        member.max = Integer.MAX_VALUE;
        member.repeats |= !member.isAnyExt && !member.extension;
        member.rank = flag(particle, "ordered") ? members.get(0).rank : member.rank;
      }
      return;
    }
    Choice choice = new Choice();
    choice.members.addAll(members);
    choice.required =
        occurs(particle, "minOccurs") > 0
            && particle.children.stream().allMatch(member -> occurs(member, "minOccurs") > 0);
    choice.hasWildcard = !SchemaFile.children(particle, "any").isEmpty();
    members.forEach(member -> member.choice = choice);
    type.choices.add(choice);
  }

  private void addExtension(ElementType type, Node global, int slot) {
    ElementDecl decl = element(global);
    decl.extension = true;
    decl.max = Integer.MAX_VALUE;
    add(type, decl, slot);
  }

  private static void add(ElementType type, ElementDecl decl, int slot) {
    decl.slot = slot;
    decl.rank = rank(type);
    type.add(decl);
  }

  /** Even, so that unknown elements can rank between two declared ones. */
  private static int rank(ElementType type) {
    return 2 * type.children.size();
  }

  private static void openTo(ElementType type, Wildcard wildcard, int slot) {
    type.wildcard = wildcard;
    type.wildcardSlot = slot;
  }

  private AttributeDecl attribute(Node node, boolean global) {
    SchemaFile file = SchemaFile.of(node);
    return new AttributeDecl(
        global ? file.namespace().intern() : "",
        requireNonNull(node.attribute("name")).intern(),
        global ? file.hint("prefix") : "",
        simple(node, requireNonNull(node.attribute("type"))),
        "required".equals(node.attribute("use")),
        flag(node, "encryptable"),
        hint(node, "unit"),
        constant(node, "supplied", Supplied.NOTHING),
        SchemaFile.releases(node, "notIn"),
        SchemaFile.annotation(node));
  }

  private SimpleType simple(Node context, String qualified) {
    QName name = SchemaFile.resolve(context, qualified);
    return isBuiltIn(name)
        ? SimpleTypes.builtIn(name.getLocalPart())
        : SimpleTypes.restricted(global("simpleType", context, qualified));
  }

  private static boolean isBuiltIn(QName name) {
    return name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
  }

  private static Wildcard wildcard(Node node) {
    return "##other".equals(node.attribute("namespace")) ? Wildcard.OTHER : Wildcard.ANY;
  }

  private static int occurs(Node node, String bound) {
    String value = requireNonNullElse(node.attribute(bound), "1");
    return value.equals("unbounded") ? Integer.MAX_VALUE : Integer.parseInt(value);
  }

  private static @Nullable String hint(Node node, String name) {
    return node.attribute(SchemaFile.HINTS, name);
  }

  private static boolean flag(Node node, String name) {
    return hint(node, name) != null;
  }

  private static <E extends Enum<E>> E constant(Node node, String name, E absent) {
    String word = hint(node, name);
    return word == null
        ? absent
        : Enum.valueOf(absent.getDeclaringClass(), word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
