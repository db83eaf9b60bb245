package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.internal.rules.FlagRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rules that its body has in common with mcptt-info. */
final class McdataRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    Node params = root.find("mcdata-Params");
    if (params != null) {
      FlagRules.checkAgreement(params, report.clause(), report);
    }
  }
}
