package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.bind.mcvideo.McvideoDocument;
import dev.mcptt.xml.internal.rules.FlagRules;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Set;

/** The mcvideo-info body, with the rules that it has in common with mcptt-info. */
final class Definition extends Kind<McvideoDocument> {
  Definition() {
    super(McvideoInfo.class, McvideoDocument.class, McvideoInfo::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
    Node params = root.find("mcvideo-Params");
    if (params != null) {
      FlagRules.checkAgreement(params, report.clause(), report);
      FlagRules.checkGroupFlags(params, Set.of("private", "ambient-viewing"), report);
    }
  }
}
