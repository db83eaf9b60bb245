package dev.mcptt.xml.regroup;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;

/** The rules of TS 24.379 F.7.3. */
final class RegroupRules implements ProseRules {

  @Override
  public void check(Node root, ProseReport report) {
    Node params = root.find("mcpttregroup-Params");
    if (params == null) {
      report.error(
          Code.RULE_REGROUP_MEMBERS,
          root,
          "<mcpttregroup> has no <mcpttregroup-Params>, so it has neither <groups-for-regroup> nor <users-for-regroup>");
      return;
    }
    Node groups = params.find("groups-for-regroup");
    Node users = params.find("users-for-regroup");
    boolean removal = ProseReport.text(params, "regroup-action").equals("remove");
    if (groups != null && users != null) {
      report.error(
          Code.RULE_REGROUP_MEMBERS,
          users,
          "a regroup has <groups-for-regroup> or <users-for-regroup>, not both");
    } else if (groups == null && users == null) {
      // A warning for a removal, whose procedure uses neither.
      report
          .findings()
          .add(
              Code.RULE_REGROUP_MEMBERS,
              Grade.deviation(removal),
              params,
              report.clause(),
              "a regroup needs <groups-for-regroup> or <users-for-regroup>");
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
