package dev.mcptt.xml.mbms;

import dev.mcptt.xml.internal.rules.BearerRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rules of TS 24.379 F.2.3. */
final class MbmsRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    BearerRules.check(root, "mbms-listening-status", report);
  }
}
