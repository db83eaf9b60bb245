package dev.mcptt.xml.regroup;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rules of TS 24.379 F.7.3. */
final class RegroupRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    Node params = root.find(root.name + "-Params");
    if (params == null) {
      report.error(
          Code.RULE_REGROUP_MEMBERS,
          root,
          Words.tag(root)
              + " has no <"
              + root.name
              + "-Params>, so it has neither <groups-for-regroup> nor <users-for-regroup>");
      return;
    }
    Node groups = params.find("groups-for-regroup");
    Node users = params.find("users-for-regroup");
    boolean removal = ProseReport.text(params, "regroup-action").equals("remove");
    // F.7.3 wants one of the two lists. But 16.2.4.1 sends both, and 16.2.1.2 neither in a removal.
    if (groups == null && users == null && !removal) {
      report.error(
          Code.RULE_REGROUP_MEMBERS,
          params,
          "a new regroup needs <groups-for-regroup> or <users-for-regroup>");
    }
    Node preconfigured = params.find("preconfig-group-id");
    if (!removal && preconfigured != null && preconfigured.find("preconfigured-group") == null) {
      report.warning(
          Code.RULE_PRECONFIGURED_GROUP,
          preconfigured,
          "<preconfig-group-id> has no <preconfigured-group>, from which a regroup takes its configuration");
    }
  }
}
