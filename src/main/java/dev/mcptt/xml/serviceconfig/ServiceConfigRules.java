package dev.mcptt.xml.serviceconfig;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.DocumentRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;

/** The order of priorities in TS 24.484 8.4.2.6. */
final class ServiceConfigRules extends DocumentRules {
  @Override
  protected void checkElement(Node node, ProseReport report) {
    int floor = 0;
    for (String call : List.of("normal", "imminent-peril", "emergency")) {
      Node priority = node.find(call + "-resource-priority");
      String level =
          priority == null ? "" : ProseReport.text(priority, "resource-priority-priority");
      if (priority != null && level.matches("\\d\\d?")) {
        if (Integer.parseInt(level) < floor) {
          report.error(
              Code.RULE_DOCUMENT,
              priority,
              Words.tag(priority) + " is below the " + floor + " of a less urgent call");
        }
        floor = Integer.parseInt(level);
      }
    }
  }
}
