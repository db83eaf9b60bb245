package dev.mcptt.xml.internal.declaration;

import dev.mcptt.xml.internal.syntax.Attribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** What an element may hold. Filled by the loader and read-only afterwards. */
public final class ElementType {
  public final String namespace;
  public final String clause;
  public final String proseClause;
  public Annotation annotation = Annotation.NONE;

  /**
   * The class that xjc gives it, below the package {@code bind}; empty for text and for an anyExt.
   */
  public String boundClass = "";

  /** It repeats a type of MCPTT for another service. */
  public boolean mirrored;

  public final List<ElementDecl> children = new ArrayList<>();
  public final List<ElementDecl> required = new ArrayList<>();
  public final List<ElementDecl> supplied = new ArrayList<>();
  public final List<Choice> choices = new ArrayList<>();
  public final List<AttributeDecl> attributes = new ArrayList<>();

  /** The type of its text, if it holds text and no elements. */
  public @Nullable SimpleType text;

  /** Text alone, without attributes: bound to a string and not to a class. */
  public boolean leaf;

  public @Nullable ElementDecl anyExt;
  public Wildcard wildcard = Wildcard.NONE;
  public int wildcardSlot = Integer.MAX_VALUE;
  public int wildcardRank = Integer.MAX_VALUE;
  public Wildcard attributeWildcard = Wildcard.NONE;

  /** The releases whose schemas lack its wildcard. */
  public Set<Integer> wildcardNotIn = Set.of();

  /** The releases in which its choice does not repeat. */
  public Set<Integer> oneChildIn = Set.of();

  /** What its wildcard admits is a piece of another document, and its attributes use prefixes. */
  public boolean verbatim;

  private final Map<String, List<ElementDecl>> bySpelling = new HashMap<>();

  // Children by the hash of their name, where that place was free. Most look-ups end here.
  private @Nullable ElementDecl[] byHash = new ElementDecl[1];

  // Found on first use; threads that race find the same.
  private @Nullable Set<String> namesBelow;

  public ElementType(String namespace, String clause, String proseClause) {
    this.namespace = namespace.intern();
    this.clause = clause;
    this.proseClause = proseClause;
  }

  public void add(ElementDecl child) {
    child.index = children.size();
    children.add(child);
    if (byHash.length < 4 * children.size()) {
      byHash = new ElementDecl[8 * Integer.highestOneBit(children.size())];
      children.forEach(this::place);
    }
    place(child);
    spell(child.name, child);
    spell(fold(child.name), child);
    if (child.alias != null) {
      spell(fold(child.alias), child);
    }
    if (child.isAnyExt) {
      anyExt = child;
    }
    if (child.min > 0) {
      required.add(child);
    }
    if (child.supplied) {
      supplied.add(child);
    }
  }

  private void place(ElementDecl child) {
    int index = child.name.hashCode() & (byHash.length - 1);
    byHash[index] = byHash[index] == null ? child : byHash[index];
  }

  private void spell(String spelling, ElementDecl child) {
    List<ElementDecl> spelled = bySpelling.computeIfAbsent(spelling, unused -> new ArrayList<>(1));
    if (!spelled.contains(child)) {
      spelled.add(child);
    }
  }

  /** The child with exactly this name. */
  public @Nullable ElementDecl child(String childNamespace, String name) {
    ElementDecl likely = byHash[name.hashCode() & (byHash.length - 1)];
    if (likely == null || (likely.name.equals(name) && likely.namespace.equals(childNamespace))) {
      return likely;
    }
    List<ElementDecl> candidates = bySpelling.getOrDefault(name, List.of());
    for (int i = 0; i < candidates.size(); i++) {
      ElementDecl candidate = candidates.get(i);
      if (candidate.name.equals(name) && candidate.namespace.equals(childNamespace)) {
        return candidate;
      }
    }
    return null;
  }

  /** The first child with this local name. */
  public @Nullable ElementDecl child(String name) {
    List<ElementDecl> candidates = bySpelling.getOrDefault(name, List.of());
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  /** The children that a folded name could mean, in any namespace. */
  public List<ElementDecl> spelled(String folded) {
    return bySpelling.getOrDefault(folded, List.of());
  }

  /** Prefers the anyExt, where a child may stand in both, because the printed schemas do. */
  public @Nullable ElementDecl inAnyExtOrHere(String name) {
    ElementDecl extension = anyExt == null ? null : anyExt.type.child(name);
    return extension != null ? extension : child(name);
  }

  public @Nullable AttributeDecl attribute(Attribute attribute) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).names(attribute)) {
        return attributes.get(i);
      }
    }
    return null;
  }

  /** Tells whether its wildcard takes an element of a namespace. */
  public boolean admits(String elementNamespace) {
    return wildcard.admits(elementNamespace, namespace);
  }

  public boolean admits(Attribute unknown) {
    return attributeWildcard.admits(unknown.namespace(), namespace)
        || unknown.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
  }

  public static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Tells whether it or its anyExt has a child of a folded name. */
  public boolean hasPlaceFor(String folded) {
    return !spelled(folded).isEmpty() || (anyExt != null && !anyExt.type.spelled(folded).isEmpty());
  }

  /** The folded names of all elements that can stand below it. */
  public Set<String> namesBelow() {
    Set<String> known = namesBelow;
    if (known == null) {
      Set<String> names = new HashSet<>();
      collectNames(names, new HashSet<>());
      known = Set.copyOf(names);
      namesBelow = known;
    }
    return known;
  }

  private void collectNames(Set<String> names, Set<ElementType> seen) {
    if (seen.add(this)) {
      names.addAll(bySpelling.keySet());
      children.forEach(child -> child.type.collectNames(names, seen));
    }
  }
}
