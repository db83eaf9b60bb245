package dev.mcptt.xml.xcap;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** What RFC 5874 lets a document hold, which our wildcard does not say. */
final class XcapRules implements ProseRules {
  @Override
  public void check(Node root, ProseReport report) {
    for (Node document : root.findAll("document")) {
      boolean unchanged = document.find("body-not-changed") != null;
      for (Node child : document.children) {
        if (child.decl == null
            && child.namespace.equals(root.namespace)
            && (unchanged || !child.name.matches("add|replace|remove"))) {
          report.error(
              Code.RULE_DOCUMENT,
              child,
              "a document holds <body-not-changed>, or else <add>, <replace> and <remove>; "
                  + Words.tag(child)
                  + " does not belong here");
        }
      }
    }
  }
}
