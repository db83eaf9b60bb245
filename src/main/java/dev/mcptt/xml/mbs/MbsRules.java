package dev.mcptt.xml.mbs;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.BearerRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.stream.Stream;

/** The rules of TS 24.379 F.2A.3. */
final class MbsRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    BearerRules.check(root, "mbs-listening-status", report);
    ProseReport.below(root, node -> node.name.equals("mbs-session-info"))
        .forEach(session -> checkMulticast(session, report));
  }

  private static void checkMulticast(Node session, ProseReport report) {
    Node info = session.find("multicast-mbs-session-related-info");
    if (info == null) {
      return;
    }
    report.unique(info.findAll("PlmnId"), "TriggerId", Code.RULE_TRIGGER_ID);
    List<String> missing =
        Stream.of("DNN", "IPInformation", "MC-ID-ref-SNSSAI")
            .filter(name -> info.find(name) == null)
            .map(Words::tag)
            .toList();
    if (!missing.isEmpty() && ProseReport.text(session, "mbs-session-mode").equals("multicast")) {
      report.warning(
          Code.RULE_MULTICAST_INFO,
          info,
          Words.tag(info)
              + " lacks "
              + String.join(" and ", missing)
              + ", which the prose requires and the schema does not");
    }
  }
}
