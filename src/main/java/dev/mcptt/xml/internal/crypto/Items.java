package dev.mcptt.xml.internal.crypto;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The elements and attributes that a sender encrypts. */
public final class Items {
  private static final Map<BodyKind, Set<String>> STANDARD = new ConcurrentHashMap<>();

  private final Set<String> chosen;

  Items(Set<String> chosen) {
    this.chosen = chosen;
  }

  /**
   * The names of the items of a schema that can be encrypted, or only of those that the standard
   * names.
   */
  public static Set<String> of(BodySchema schema, boolean standardOnly) {
    Set<String> names = new TreeSet<>();
    for (ElementDecl decl : schema.declarations()) {
      if (decl.wrapper != null && (decl.encryptable || !standardOnly)) {
        names.add(decl.name);
      }
      for (AttributeDecl attribute : decl.type.attributes) {
        boolean possible =
            !decl.namespace.startsWith("http://www.w3.org/")
                && (attribute.type().primitive() == Primitive.URI
                    || (attribute.type().isFreeText() && attribute.name().matches("id|entity")));
        if (attribute.encryptable() || (possible && !standardOnly)) {
          names.add(decl.name + "/@" + attribute.name());
        }
      }
    }
    return names;
  }

  public static Set<String> standard(BodyKind kind) {
    return STANDARD.computeIfAbsent(kind, unused -> Set.copyOf(of(Schemas.of(kind.id()), true)));
  }

  boolean has(Node node) {
    return chosen.contains(node.name);
  }

  /** An attribute that conflicts with the declared one keeps its own spelling. */
  boolean has(Node node, Attribute attribute) {
    String name = node.name + "/@" + attribute.name();
    return chosen.contains(name) || (!node.faults.isEmpty() && hasInAnyCase(name));
  }

  /** The first element, outside a vendor's, that is or has an item in the clear. */
  @Nullable Node firstClear(Node unknown, BodySchema schema) {
    if (!schema.mayBeOwn(unknown.namespace)) {
      return null;
    }
    if ((hasInAnyCase(unknown.name) && !holdsOnlyCiphertext(unknown))
        || unknown.attributes.stream()
            .anyMatch(
                attribute ->
                    hasInAnyCase(unknown.name + "/@" + attribute.name())
                        && !Ciphertexts.isUri(attribute.value()))) {
      return unknown;
    }
    for (Node child : unknown.children) {
      Node found = firstClear(child, schema);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean hasInAnyCase(String name) {
    return chosen.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static boolean holdsOnlyCiphertext(Node node) {
    return node.children.size() == 1
        && node.encryptedData() != null
        && XmlText.isBlank(node.ownText());
  }
}
