package dev.mcptt.xml.poc;

import dev.mcptt.xml.bind.poc.PocSettingsDocument;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;

/** The settings, with the rule of RFC 4354 on entities. */
final class Definition extends Kind<PocSettingsDocument> {
  Definition() {
    super(PocSettings.class, PocSettingsDocument.class, PocSettings::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
    report.unique(root.findAll("entity"), "id", Code.RULE_ENTITY_ID);
  }
}
