package dev.mcptt.xml.mbms;

import dev.mcptt.xml.bind.mbms.MbmsDocument;
import dev.mcptt.xml.internal.rules.BearerRules;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;

/** The MBMS body, with the rules of TS 24.379 F.2.3. */
final class Definition extends Kind<MbmsDocument> {
  Definition() {
    super(MbmsUsageInfo.class, MbmsDocument.class, MbmsUsageInfo::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
    BearerRules.check(root, "mbms-listening-status", report);
  }
}
