package dev.mcptt.xml.poc;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rule of RFC 4354 on entities. */
final class PocRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    report.unique(root.findAll("entity"), "id", Code.RULE_ENTITY_ID);
  }
}
