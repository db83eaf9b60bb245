package dev.mcptt.xml.internal.uri;

import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** The walk over the entries of a resource-lists body, whose URIs may hold bodies of their own. */
public final class Entries {
  private Entries() {}

  /** Every entry of a normalised tree in the order of the document, whatever is wrong around it. */
  public static List<Node> of(Node root) {
    List<Node> entries = new ArrayList<>();
    if (root.name.equals("resource-lists")) {
      root.visitKnown(
          node -> {
            if (node.name.equals("entry")) {
              entries.add(node);
            }
          });
    }
    return entries;
  }
}
