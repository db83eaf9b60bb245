package dev.mcptt.xml.internal.declaration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the schema of an MCVideo or MCData body differs from MCPTT's, whose bound classes and keys it
 * shares.
 *
 * @param namespace MCPTT's namespace
 * @param ownNamespace the sibling's
 * @param ownNames the sibling's name for each element that it renames
 */
public record Shape(String namespace, String ownNamespace, Map<String, String> ownNames) {
  /** Of a schema that has bound classes of its own. */
  public static final Shape OWN = new Shape("", "", Map.of());

  /**
   * Reads the hint: a namespace, and then pairs such as {@code
   * floor-priority=transmission-priority}.
   */
  public static Shape of(List<String> hint, String ownNamespace) {
    if (hint.isEmpty()) {
      return OWN;
    }
    Map<String, String> names = new HashMap<>();
    for (String pair : hint.subList(1, hint.size())) {
      names.put(pair.split("=", 2)[0].intern(), pair.split("=", 2)[1].intern());
    }
    return new Shape(hint.get(0).intern(), ownNamespace, Map.copyOf(names));
  }

  public boolean isBorrowed() {
    return !namespace.isEmpty();
  }

  public String ownName(String shared) {
    return ownNames.isEmpty() ? shared : ownNames.getOrDefault(shared, shared);
  }

  public String ownNamespace(String shared) {
    return isBorrowed() && shared.equals(namespace) ? ownNamespace : shared;
  }

  public String sharedName(ElementDecl decl) {
    return ownNames.keySet().stream()
        .filter(shared -> ownName(shared).equals(decl.name))
        .findFirst()
        .orElse(decl.name);
  }

  public String sharedNamespace(ElementDecl decl) {
    return decl.namespace.equals(ownNamespace) ? namespace : decl.namespace;
  }

  /** Tells whether only MCPTT has an element or attribute. */
  public static boolean lacks(Annotation declaration) {
    return declaration.hints().containsKey("lacking");
  }
}
