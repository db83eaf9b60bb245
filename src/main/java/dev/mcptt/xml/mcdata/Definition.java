package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.bind.mcdata.McdataDocument;
import dev.mcptt.xml.internal.rules.FlagRules;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;

/** The mcdata-info body, with the rules that it has in common with mcptt-info. */
final class Definition extends Kind<McdataDocument> {
  Definition() {
    super(McdataInfo.class, McdataDocument.class, McdataInfo::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
    Node params = root.find("mcdata-Params");
    if (params != null) {
      FlagRules.checkAgreement(params, report.clause(), report);
    }
  }
}
