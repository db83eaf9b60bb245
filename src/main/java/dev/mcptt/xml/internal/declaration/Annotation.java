package dev.mcptt.xml.internal.declaration;

import java.util.List;
import java.util.Map;

/**
 * What a schema says about a declaration for people and for the generator of keys.
 *
 * @param description its {@code xs:documentation} on one line; may be empty
 * @param hints its hints by name
 * @param extraKeys the {@code hint:key} elements in its {@code xs:appinfo}, each with its
 *     attributes as hints
 */
public record Annotation(
    String description, Map<String, String> hints, List<Annotation> extraKeys) {
  public static final Annotation NONE = new Annotation("", Map.of(), List.of());

  /** The value of a hint, or "" if it is absent. */
  public String hint(String name) {
    return hints.getOrDefault(name, "");
  }
}
