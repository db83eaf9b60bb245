package dev.mcptt.xml.internal.rules;

import dev.mcptt.xml.internal.tree.Node;

/**
 * The statements of a kind's prose that span several elements. Its schema names the class in {@code
 * hint:rules}.
 */
public interface ProseRules {
  /** Reports what a normalised tree breaks. */
  void check(Node root, ProseReport report);
}
