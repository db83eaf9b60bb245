package dev.mcptt.xml.conference;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;

/** The rules of RFC 4575 that merging notifications rests on. */
final class ConferenceRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    if (root.attribute("version") == null) {
      report.warning(
          Code.RULE_CONFERENCE_STATE,
          root,
          "<conference-info> has no version, so a subscriber cannot tell whether it is late or missed one");
    }
    for (String needed : List.of("conference-description", "users")) {
      if (Merge.stateOf(root).equals(State.FULL) && root.find(needed) == null) {
        report.warning(
            Code.RULE_CONFERENCE_STATE, root, "a full <conference-info> needs <" + needed + ">");
      }
    }
    root.visitKnown(
        node -> {
          checkState(node, report);
          String key = Merge.keyAttribute(node);
          if (key != null && node.attribute(key) == null && !key.equals("id")) {
            report.warning(
                Code.RULE_ENTITY_ID,
                node,
                Words.tag(node) + " has no entity, by which a partial notification could name it");
          }
          switch (node.name) {
            case "users" -> report.unique(node.findAll("user"), "entity", Code.RULE_ENTITY_ID);
            case "user" -> report.unique(node.findAll("endpoint"), "entity", Code.RULE_ENTITY_ID);
            case "endpoint" -> report.unique(node.findAll("media"), "id", Code.RULE_ENTITY_ID);
            case "sidebars-by-val" ->
                report.unique(node.findAll("entry"), "entity", Code.RULE_ENTITY_ID);
            case "available-media" ->
                report.unique(node.findAll("entry"), "label", Code.RULE_ENTITY_ID);
            default -> {}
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
