package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.declaration.Supplied;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the round trip may overlook, from the names and types of a schema alone. It shares no code
 * with the lenient pass.
 */
final class Vocabulary {
  private static final Map<BodyKind, Vocabulary> BY_KIND = new ConcurrentHashMap<>();
  private static final Pattern NUMBER = Pattern.compile("([+-]?)0*([0-9]+)");

  private static final Pattern PACKING =
      Pattern.compile("anyext|mc(ptt|video|data)(uri|string|boolean)");

  private final BodySchema schema;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, List<String>> namespaces = new HashMap<>();
  private final Map<String, String> inner = new HashMap<>();
  private final Map<String, SimpleType> types = new HashMap<>();
  private final Set<String> structures = new HashSet<>();
  private final Set<String> wrapped = new HashSet<>();
  private final Set<String> trimmed = new HashSet<>();
  private final Set<String> suppliedElements = new HashSet<>();
  private final Map<String, AttributeDecl> supplied = new HashMap<>();

  private Vocabulary(BodySchema schema) {
    this.schema = schema;
    for (ElementDecl decl : schema.declarations()) {
      String name = ElementType.fold(decl.name);
      names.putIfAbsent(name, name);
      // An item says the same wherever it stands, in its list or astray.
      if (decl.item != null) {
        names.put(ElementType.fold(decl.item), name);
      }
      namespaces.putIfAbsent(name, List.of(decl.namespace));
      // Only among siblings does the namespace say which of two namesakes is meant.
      for (ElementDecl child : decl.type.children) {
        String folded = ElementType.fold(child.name);
        List<ElementDecl> namesakes = decl.type.spelled(folded);
        if (namesakes.size() > 1) {
          namespaces.merge(
              folded,
              List.of(child.namespace),
              (known, more) -> Stream.concat(known.stream(), more.stream()).distinct().toList());
        }
      }
      if (decl.alias != null) {
        names.put(ElementType.fold(decl.alias), name);
      }
      ElementDecl holder = decl.textHolder();
      if (holder != decl) {
        inner.put(name, ElementType.fold(holder.name));
      }
      SimpleType type =
          decl.prose != null && !decl.prose.values().isEmpty() ? decl.prose : holder.type.text;
      if (type != null) {
        types.putIfAbsent(name, type);
      } else {
        structures.add(name);
      }
      if (decl.wrapper != null) {
        wrapped.add(name);
      }
      if (holder.trim) {
        trimmed.add(name);
      }

      if (decl.supplied) {
        suppliedElements.add(name);
      }
      for (AttributeDecl attribute : decl.type.attributes) {
        // Of two attributes with one name, the type that overlooks more.
        types.merge(
            "@" + ElementType.fold(attribute.name()),
            attribute.type(),
            (known, next) -> next.isFreeText() ? known : next);
        if (attribute.supplied() != Supplied.NOTHING) {
          supplied.put(name, attribute);
        }
      }
    }
  }

  static Vocabulary of(Tree tree) {
    return BY_KIND.computeIfAbsent(tree.kind(), unused -> new Vocabulary(tree.schema()));
  }

  boolean suppliesAttributes() {
    return !supplied.isEmpty();
  }

  boolean suppliesAnAttributeOf(Node node) {
    return supplied.containsKey(name(node));
  }

  /** What writing would put in the place of an attribute, if it were absent. */
  Supplied supplied(Node node, Attribute attribute) {
    AttributeDecl decl = supplied.get(name(node));
    return decl != null
            && attribute.name().equalsIgnoreCase(decl.name())
            && schema.mayBeOwn(attribute.namespace())
        ? decl.supplied()
        : Supplied.NOTHING;
  }

  /** One name for all the spellings of an element of the schema; any other keeps its own. */
  String name(Node node) {
    return schema.mayBeOwn(node.namespace)
        ? names.getOrDefault(ElementType.fold(node.name), node.name)
        : node.name;
  }

  String name(Attribute attribute) {
    String folded = "@" + ElementType.fold(attribute.name());
    return schema.mayBeOwn(attribute.namespace()) && types.containsKey(folded)
        ? folded
        : "@" + attribute.name() + " " + attribute.namespace();
  }

  /**
   * The namespace where it tells elements apart: a vendor's, or that of a name that two schemas
   * have.
   */
  String namespace(Node node) {
    if (!schema.mayBeOwn(node.namespace)) {
      return node.namespace;
    }
    List<String> homes = namespaces.getOrDefault(name(node), List.of(""));
    if (homes.size() == 1) {
      return homes.get(0);
    }
    // A slip means the home that it starts most like.
    char[] given = ElementType.fold(node.namespace.strip()).toCharArray();
    return Collections.max(
        homes,
        Comparator.comparing(
            home -> Arrays.mismatch(given, ElementType.fold(home).toCharArray()),
            Integer::compareUnsigned));
  }

  /** Tells whether a child only packs what belongs to its parent. */
  boolean isPacking(String parent, Node child) {
    String name = ElementType.fold(child.name);
    return schema.mayBeOwn(child.namespace)
        && (PACKING.matcher(name).matches()
            || (suppliedElements.contains(name) && saysNothingItself(child))
            || name.equals(inner.get(parent))
            || name(child).equals(inner.get(parent)));
  }

  private static boolean saysNothingItself(Node node) {
    return XmlText.isBlank(node.ownText())
        && node.attributes.stream().allMatch(attribute -> attribute.name().equals("nil"));
  }

  boolean holdsText(String name) {
    return types.containsKey(name);
  }

  /** An element of the same name may hold text elsewhere. */
  boolean mayHoldElements(String name) {
    return structures.contains(name);
  }

  boolean isWrapped(String name) {
    return wrapped.contains(name);
  }

  boolean isKnown(String name) {
    return names.containsKey(name);
  }

  /** One spelling for all the texts that mean the same by the type of a name. */
  String meaning(String name, String text) {
    SimpleType type = types.get(name);
    if (type == null || (type.isFreeText() && !trimmed.contains(name))) {
      return text;
    }
    String value =
        text.isEmpty() && type.whenEmpty() != null ? type.whenEmpty() : XmlText.trim(text);
    Matcher number = NUMBER.matcher(value);
    return switch (type.primitive()) {
      case BOOLEAN ->
          value.equals("1") ? "true" : value.equals("0") ? "false" : value.toLowerCase(Locale.ROOT);
      case INTEGER ->
          value.length() < 200 && number.matches()
              ? (number.group(1).equals("-") && !number.group(2).equals("0") ? "-" : "")
                  + number.group(2)
              : value;
      case HEX -> value.toUpperCase(Locale.ROOT);
      case BASE64 -> XmlText.withoutSpaces(value);
      default -> type.values().isEmpty() ? value : value.toLowerCase(Locale.ROOT);
    };
  }
}
