package dev.mcptt.xml.affiliation;

import dev.mcptt.xml.bind.affiliation.CommandListDocument;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;

/** The affiliation command, with the rules of TS 24.379 F.4.3. */
final class Definition extends Kind<CommandListDocument> {
  Definition() {
    super(AffiliationCommand.class, CommandListDocument.class, AffiliationCommand::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
    if (root.find("affiliate") == null && root.find("de-affiliate") == null) {
      report.warning(
          Code.RULE_EMPTY_COMMAND,
          root,
          "<command-list> has neither <affiliate> nor <de-affiliate>, so it asks for nothing");
    }
  }
}
