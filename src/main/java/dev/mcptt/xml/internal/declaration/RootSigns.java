package dev.mcptt.xml.internal.declaration;

import java.util.List;

/**
 * How a kind of body is recognised. The build copies this out of each schema, so that no schema is
 * loaded just to rule its kind out.
 *
 * <p>In each list the first is the one that we write, and the others are read too.
 *
 * @param document whether it is known only by its namespace or its media type, and a stray one
 *     spoils no message
 */
public record RootSigns(
    List<String> mediaTypes, List<String> namespaces, List<String> names, boolean document) {
  /** Tells whether a root's namespace is one of these, or is missing. */
  public boolean fitsNamespace(String namespace) {
    return namespace.isEmpty() || hasIgnoringCase(namespaces, namespace.strip());
  }

  public boolean fitsName(String name) {
    return hasIgnoringCase(names, name);
  }

  private static boolean hasIgnoringCase(List<String> spellings, String text) {
    for (int i = 0; i < spellings.size(); i++) {
      if (spellings.get(i).equalsIgnoreCase(text)) {
        return true;
      }
    }
    return false;
  }
}
