package dev.mcptt.xml.ueinit;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.DocumentRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;

/** The rule on the TLS tunnel in TS 24.484 7.2.2.6. */
final class UeInitRules extends DocumentRules {
  @Override
  protected void checkElement(Node node, ProseReport report) {
    if (ProseReport.text(node, "mutual-authentication").equals("true")
        && (node.find("x509") == null) == (node.find("key") == null)) {
      report.error(
          Code.RULE_DOCUMENT,
          node,
          "mutual authentication needs either a certificate or a pre-shared key");
    }
  }
}
