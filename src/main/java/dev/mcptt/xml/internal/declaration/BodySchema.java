package dev.mcptt.xml.internal.declaration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One kind of body, with all that its schema imports.
 *
 * @param prefixes the standard's prefix for each of its namespaces
 * @param names the folded name of every element in it but the wrappers, which any new element may
 *     use
 * @param aliases other namespaces that peers use in place of the root's
 * @param annotation the hints on the schema itself
 */
public record BodySchema(
    ElementDecl root,
    Map<String, String> prefixes,
    Set<String> names,
    List<String> aliases,
    Annotation annotation,
    Shape shape) {
  private static final int LONGEST_NAMESPACE = 200;

  /** The package of its facade, below the library's. */
  public String javaPackage() {
    return annotation.hint("package");
  }

  /**
   * Tells whether a namespace is missing or is one of this body's, so that a peer may have slipped.
   */
  public boolean isOwn(String namespace) {
    return namespace.isEmpty() || prefixes.containsKey(namespace) || aliases.contains(namespace);
  }

  /**
   * Tells whether a namespace is missing, one of the body's, or a misspelling of one. Any other is
   * a vendor's.
   */
  public boolean mayBeOwn(String namespace) {
    if (isOwn(namespace)) {
      return true;
    }
    String trimmed = namespace.length() > LONGEST_NAMESPACE ? "" : namespace.strip();
    for (String own : prefixes.keySet()) {
      if (own.equalsIgnoreCase(trimmed) || isOtherVersion(own, trimmed)) {
        return true;
      }
    }
    return aliases.stream().anyMatch(trimmed::equalsIgnoreCase);
  }

  /** Tells whether a namespace is one that ends in :1.0, with another version or with none. */
  private static boolean isOtherVersion(String own, String namespace) {
    int stem = own.length() - ":1.0".length();
    return own.endsWith(":1.0")
        && namespace.regionMatches(true, 0, own, 0, stem)
        && namespace.substring(stem).matches("(:[\\d.]*+)?");
  }

  /** Every declaration that can be reached from the root, parents first. */
  public List<ElementDecl> declarations() {
    List<ElementDecl> all = new ArrayList<>(List.of(root));
    Set<ElementType> seen = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      if (seen.add(all.get(i).type)) {
        all.addAll(all.get(i).type.children);
      }
    }
    return all;
  }
}
