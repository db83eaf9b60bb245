package dev.mcptt.xml.internal.tree;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The prefixes in force at an element as it was read. Values and ciphertext can depend on them. */
public record Scope(@Nullable Scope outer, Map<String, String> declared) {
  // Half the default limit on declarations at one element, so that our output stays within it.
  private static final int MOST_USED = 32;

  public @Nullable String namespaceOf(String prefix) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      String namespace = scope.declared.get(prefix);
      if (namespace != null) {
        return namespace;
      }
    }
    return null;
  }

  /** Every prefix in force, in alphabetical order. */
  public Map<String, String> all() {
    Map<String, String> all = new TreeMap<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      scope.declared.forEach(all::putIfAbsent);
    }
    return all;
  }

  /** Adds each prefix in force that stands before a colon in the text. */
  public void findUsed(String text, Map<String, String> used) {
    for (int colon = text.indexOf(':');
        colon >= 0 && used.size() < MOST_USED;
        colon = text.indexOf(':', colon + 1)) {
      int start = colon;
      while (start > 0
          && (Character.isLetterOrDigit(text.charAt(start - 1))
              || "._-".indexOf(text.charAt(start - 1)) >= 0)) {
        start--;
      }
      String prefix = text.substring(start, colon);
      String namespace = namespaceOf(prefix);
      if (namespace != null && !prefix.equals(XMLConstants.XML_NS_PREFIX)) {
        used.put(prefix, namespace);
      }
    }
  }
}
