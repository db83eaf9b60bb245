package dev.mcptt.xml.internal.io;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.tree.Scope;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Chooses the prefixes of one output document, and knows which are in force. */
final class Prefixes {
  // More would make our own output pass the limit on declarations at one element.
  private static final int MOST_AT_THE_ROOT = 32;

  private final BodySchema schema;
  private final Map<String, String> inForce = new HashMap<>();
  // Most documents are found to need no prefix at all, and their elements are not asked again.
  private boolean allPlain;

  Prefixes(BodySchema schema) {
    this.schema = schema;
  }

  /** The prefixes that the tree uses, each with the namespace that it first stands for. */
  Map<String, String> forRoot(Node root) {
    Map<String, String> used = new TreeMap<>();
    allPlain = collect(root, used);
    return used;
  }

  /** Returns whether this element and all below it are plain. */
  private boolean collect(Node node, Map<String, String> used) {
    boolean plain = isPlain(node);
    if (!plain && ownPrefixIn(used, node) == null) {
      wanted(node)
          .forEach(
              (prefix, namespace) -> {
                if (used.size() < MOST_AT_THE_ROOT) {
                  used.putIfAbsent(prefix, namespace);
                }
              });
    }
    for (int i = 0; i < node.children.size(); i++) {
      plain &= collect(node.children.get(i), used);
    }
    return plain;
  }

  /** Tells whether the element surely needs no prefix. */
  boolean isPlain(Node node) {
    return allPlain || (node.prefix.isEmpty() && wantsNoOther(node) && isUnprefixed(node));
  }

  /** The schema's prefix for an element, if it is in force and the start tag needs no other. */
  @Nullable String ownPrefixInForce(Node node) {
    return ownPrefixIn(inForce, node);
  }

  private @Nullable String ownPrefixIn(Map<String, String> bound, Node node) {
    String prefix =
        wantsNoOther(node) && !isUnprefixed(node) ? schema.prefixes().get(node.namespace) : null;
    return prefix != null && node.namespace.equals(bound.get(prefix)) ? prefix : null;
  }

  private static boolean wantsNoOther(Node node) {
    for (int i = 0; i < node.attributes.size(); i++) {
      if (!node.attributes.get(i).namespace().isEmpty()) {
        return false;
      }
    }
    return node.scope == null;
  }

  boolean isUnprefixed(Node node) {
    // A selector takes its unprefixed names from the default namespace, so that has to stay.
    if (node.is(Node.VERBATIM)) {
      return node.namespace.equals(node.defaultNamespace);
    }
    return node.namespace.equals(schema.root().namespace)
        || (node.prefix.isEmpty() && !schema.prefixes().containsKey(node.namespace))
        || node.namespace.isEmpty();
  }

  /** The prefixes that the start tag of an element needs in force. */
  Map<String, String> wanted(Node node) {
    Map<String, String> wanted = new TreeMap<>();
    if (node.scope != null) {
      pin(node, node.scope, wanted);
    }
    if (!isUnprefixed(node)) {
      choose(node.namespace, node.prefix, wanted);
    }
    for (Attribute attribute : node.attributes) {
      if (!attribute.namespace().isEmpty()) {
        choose(attribute.namespace(), attribute.prefix(), wanted);
      }
    }
    return wanted;
  }

  /** The prefix for a name, which is added to those of its start tag unless it is there. */
  String choose(String namespace, String asRead, Map<String, String> wanted) {
    if (namespace.equals(XMLConstants.XML_NS_URI)) {
      return XMLConstants.XML_NS_PREFIX;
    }
    String prefix = schema.prefixes().getOrDefault(namespace, asRead.isEmpty() ? "ext" : asRead);
    while (!wanted.computeIfAbsent(prefix, unused -> namespace).equals(namespace)) {
      prefix += "_";
    }
    return prefix;
  }

  /** Keeps the prefixes that values and ciphertext may use, which no parser can see. */
  private void pin(Node node, Scope scope, Map<String, String> wanted) {
    if (node.decl == null) {
      scope.findUsed(node.ownText(), wanted);
    } else if (node.encryptedData() != null || hasEncryptedSelector(node)) {
      scope
          .all()
          .forEach(
              (prefix, namespace) -> {
                if ((namespace.equals(node.namespace) || node.declared().type.verbatim)
                    && wanted.size() < MOST_AT_THE_ROOT) {
                  wanted.put(prefix, namespace);
                }
              });
    }
    for (Attribute attribute : node.attributes) {
      if (node.decl == null
          || node.decl.type.verbatim
          || node.decl.type.attribute(attribute) == null) {
        scope.findUsed(attribute.value(), wanted);
      }
    }
  }

  private static boolean hasEncryptedSelector(Node node) {
    return node.declared().type.verbatim
        && node.attributes.stream().anyMatch(attribute -> Ciphertexts.isUri(attribute.value()));
  }

  /** Puts a prefix in force, and returns what it stood for before; "" for nothing. */
  String bind(String prefix, String namespace) {
    return requireNonNullElse(inForce.put(prefix, namespace), "");
  }
}
