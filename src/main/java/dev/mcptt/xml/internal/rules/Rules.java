package dev.mcptt.xml.internal.rules;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;

/** Runs the rules of a kind on its normalised tree. */
public final class Rules {
  private Rules() {}

  public static void check(BodyKind kind, Node root, Findings findings) {
    Report report = new Report(findings, root.declared().type.proseClause);
    ReadableRules readable = new ReadableRules(report);
    root.visitKnown(
        node -> {
          ValueRules.check(node, report);
          readable.check(node);
        });
    switch (kind) {
      case MCPTT_INFO -> InfoRules.check(root, report);
      case LOCATION_INFO -> LocationRules.check(root, report);
      case MBMS_USAGE_INFO, MBS_USAGE_INFO -> BroadcastRules.check(root, report);
      case AFFILIATION_COMMAND -> GroupRules.checkCommand(root, report);
      case REGROUP -> GroupRules.checkRegroup(root, report);
      case SIGNED -> SignatureRules.check(root, report);
      case POC_SETTINGS -> report.unique(root.findAll("entity"), "id", Code.RULE_ENTITY_ID);
      case FLOOR_REQUEST, PIDF, RESOURCE_LISTS -> {}
    }
  }
}
