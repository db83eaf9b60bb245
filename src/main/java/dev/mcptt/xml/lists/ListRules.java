package dev.mcptt.xml.lists;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/**
 * The rules of RFC 4826 3.1. They are warnings, since a server takes a repeated target as one (RFC
 * 5363 4.1).
 */
final class ListRules implements ProseRules {
  @Override
  public void check(Node root, ProseReport report) {
    root.visitKnown(
        node -> {
          if (node.name.equals("list") || node == root) {
            report.unique(node.findAll("list"), "name", Code.RULE_ENTITY_ID, Grade.WARNING);
            report.unique(node.findAll("entry"), "uri", Code.RULE_ENTITY_ID, Grade.WARNING);
            report.unique(node.findAll("entry-ref"), "ref", Code.RULE_ENTITY_ID, Grade.WARNING);
            report.unique(node.findAll("external"), "anchor", Code.RULE_ENTITY_ID, Grade.WARNING);
          } else if (node.name.equals("external")
              && !requireNonNullElse(node.attribute("anchor"), "").matches("(?is)https?://.+")) {
            report.warning(
                Code.RULE_INVALID_VALUE,
                node,
                "<external> needs an anchor that is an absolute HTTP URI");
          } else if (node.name.equals("entry-ref")
              && requireNonNullElse(node.attribute("ref"), "").matches("(?s)/.*|[\\w+.-]+:.*")) {
            report.warning(
                Code.RULE_INVALID_VALUE,
                node,
                "the ref of <entry-ref> must be a path relative to the XCAP root");
          }
        });
  }
}
