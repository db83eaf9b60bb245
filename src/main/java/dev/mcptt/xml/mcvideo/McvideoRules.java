package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.internal.rules.FlagRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Set;

/** The rules that its body has in common with mcptt-info. */
final class McvideoRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    Node params = root.find("mcvideo-Params");
    if (params != null) {
      FlagRules.checkAgreement(params, report.clause(), report);
      FlagRules.checkGroupFlags(params, Set.of("private", "ambient-viewing"), report);
    }
  }
}
