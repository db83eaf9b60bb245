package dev.mcptt.xml.internal.tree;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the schema's elements that stand where they cannot be read: inside an unknown element, a
 * text, or a conflicting copy. What stands inside a vendor's element is that element's.
 */
public final class Lost {
  private static final Map<ElementDecl, Set<String>> REUSED = new ConcurrentHashMap<>();

  private Lost() {}

  /** Those that a child of a known element is or hides, outermost first. */
  public static List<Node> in(Node child, Node parent, BodySchema schema) {
    List<Node> lost = new ArrayList<>(0);
    if (child.decl != null) {
      child.children.forEach(inner -> lost.addAll(in(inner, child, schema)));
    } else {
      collect(child, parent, schema, false, lost);
    }
    return lost;
  }

  private static void collect(
      Node unknown, Node host, BodySchema schema, boolean inNewElement, List<Node> lost) {
    if (!schema.mayBeOwn(unknown.namespace)
        || (host.declared().type.verbatim && host.declared().type.admits(unknown.namespace))) {
      return;
    }
    String name = ElementType.fold(unknown.name);
    boolean known = schema.names().contains(name);
    // A later release may add an element that reuses a type, such as one more list of entries.
    boolean belongsToIt = inNewElement && isReused(schema, name) && !hasPlaceAround(host, name);
    if (known && !belongsToIt && !name.equals("anyext") && !name.equals("encrypteddata")) {
      lost.add(unknown);
    }
    boolean isNew = inNewElement || (!known && host.declared().type.admits(unknown.namespace));
    for (Node child : unknown.children) {
      collect(child, host, schema, isNew, lost);
    }
  }

  private static boolean hasPlaceAround(Node host, String name) {
    return host.declared().type.hasPlaceFor(name)
        || (host.parent != null && hasPlaceAround(host.parent, name));
  }

  /** The names below the types that elements of several names share. */
  private static Set<String> reusedNames(BodySchema schema) {
    Map<ElementType, String> users = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (ElementDecl decl : schema.declarations()) {
      if (!users.computeIfAbsent(decl.type, unused -> decl.name).equals(decl.name)) {
        names.addAll(decl.type.namesBelow());
      }
    }
    return names;
  }

  private static boolean isReused(BodySchema schema, String folded) {
    return REUSED.computeIfAbsent(schema.root(), unused -> reusedNames(schema)).contains(folded);
  }

  /** Tells whether a lost element of a name could be meant for more than one place. */
  public static boolean hasSeveralPlaces(BodySchema schema, String folded) {
    return isReused(schema, folded)
        || schema.declarations().stream().filter(decl -> decl.name.equalsIgnoreCase(folded)).count()
            > 1;
  }

  /**
   * A copy of an element without the elements of a name below it, but for one that text follows.
   */
  static Node without(Node element, BodySchema schema, String folded) {
    if (element.firstOwn(schema, folded::equals) == null) {
      return element;
    }
    Node copy = element.shallowCopy();
    for (Node child : element.children) {
      if (!is(child, schema, folded) || !XmlText.isBlank(child.tail)) {
        copy.share(without(child, schema, folded));
      }
    }
    return copy;
  }

  static boolean is(Node element, BodySchema schema, String folded) {
    return element.name.equalsIgnoreCase(folded) && schema.mayBeOwn(element.namespace);
  }
}
