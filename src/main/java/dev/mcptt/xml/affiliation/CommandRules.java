package dev.mcptt.xml.affiliation;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rules of TS 24.379 F.4.3. */
final class CommandRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    if (root.find("affiliate") == null && root.find("de-affiliate") == null) {
      report.warning(
          Code.RULE_EMPTY_COMMAND,
          root,
          "<command-list> has neither <affiliate> nor <de-affiliate>, so it asks for nothing");
    }
  }
}
