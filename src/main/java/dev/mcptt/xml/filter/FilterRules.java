package dev.mcptt.xml.filter;

import dev.mcptt.xml.internal.report.Code;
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
    for (Node filter : filters) {
      if (filter.attribute("uri") != null && filter.attribute("domain") != null) {
        report.error(
            Code.RULE_FILTER, filter, "<filter> has both a uri and a domain; it may have one");
      }
    }
  }
}
