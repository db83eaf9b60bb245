package dev.mcptt.xml.pidf;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rule of RFC 3863 4.1.2 on tuples. */
final class PresenceRules implements ProseRules {
  @Override
  public void check(Node root, ProseReport report) {
    report.unique(root.findAll("tuple"), "id", Code.RULE_ENTITY_ID);
  }
}
