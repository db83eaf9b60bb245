package dev.mcptt.xml.internal.io;

import dev.mcptt.xml.internal.tree.Node;
import java.util.Set;

/**
 * The options of the output.
 *
 * @param bareValues whether all values go without their wrappers
 * @param bareNames the elements in and below which they do
 * @param unprefixed whether the extensions of 3GPP declare their namespace as the default
 */
public record Layout(
    boolean indent, boolean bareValues, Set<String> bareNames, boolean unprefixed) {
  public static final Layout COMPACT = new Layout(false, false, Set.of(), false);
  public static final Layout INDENTED = new Layout(true, false, Set.of(), false);

  boolean isBare(Node node) {
    return bareValues
        || (!bareNames.isEmpty()
            && (bareNames.contains(node.name) || (node.parent != null && isBare(node.parent))));
  }
}
