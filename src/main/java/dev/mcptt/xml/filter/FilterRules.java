package dev.mcptt.xml.filter;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;

/** The rules of RFC 4661 on its filters. */
final class FilterRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    List<Node> filters = root.findAll("filter");
    report.unique(filters, "id", Code.RULE_FILTER);
    // RFC 4660 3.3.1. One that is being removed may stand beside its successor.
    List<Node> kept =
        filters.stream().filter(filter -> !"true".equals(filter.attribute("remove"))).toList();
    report.unique(kept, "uri", Code.RULE_FILTER, Grade.WARNING);
    report.unique(kept, "domain", Code.RULE_FILTER, Grade.WARNING);
    for (Node filter : filters) {
      for (Node trigger : filter.findAll("trigger")) {
        if (trigger.children.isEmpty()) {
          report.warning(
              Code.RULE_FILTER,
              trigger,
              "<trigger> needs at least one of <changed>, <added> and <removed>");
        }
      }
      if (filter.attribute("uri") != null && filter.attribute("domain") != null) {
        report.error(
            Code.RULE_FILTER, filter, "<filter> has both a uri and a domain; it may have one");
      }
    }
  }
}
