package dev.mcptt.xml.filter;

import dev.mcptt.xml.bind.filter.FilterSetDocument;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;

/** The filter set, with the rules of RFC 4661 on its filters. */
final class Definition extends Kind<FilterSetDocument> {
  Definition() {
    super(SimpleFilter.class, FilterSetDocument.class, SimpleFilter::of);
  }

  @Override
  protected void checkProse(Node root, ProseReport report) {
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
