package dev.mcptt.xml.conference;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rules of RFC 4575 that merging notifications rests on. */
final class ConferenceRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    if (root.attribute("version") == null && "partial".equals(root.attribute("state"))) {
      report.warning(
          Code.RULE_CONFERENCE_STATE,
          root,
          "a partial <conference-info> has no version, so a subscriber cannot tell whether it missed one");
    }
    root.visitKnown(
        node -> {
          checkState(node, report);
          if (node.name.equals("users")) {
            report.unique(node.findAll("user"), "entity", Code.RULE_ENTITY_ID);
          } else if (node.name.equals("user")) {
            report.unique(node.findAll("endpoint"), "entity", Code.RULE_ENTITY_ID);
          }
        });
  }

  private static void checkState(Node node, ProseReport report) {
    State state = Merge.stateOf(node);
    if (node.parent != null
        && (state.equals(State.PARTIAL) || state.equals(State.DELETED))
        && Merge.stateOf(node.parent).equals(State.FULL)) {
      report.warning(
          Code.RULE_CONFERENCE_STATE,
          node,
          Words.tag(node)
              + " is "
              + state
              + " but "
              + Words.tag(node.parent)
              + " is full, so it replaces all that a subscriber holds of it; both should be partial");
    }
  }
}
