package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.value.ServiceAreas;
import java.util.List;
import java.util.stream.Stream;

/** TS 24.379 F.2.3 and F.2A.3, which differ in their names alone. */
final class BroadcastRules {
  private BroadcastRules() {}

  static void check(Node root, Report report) {
    root.visitKnown(
        node -> {
          switch (node.name) {
            case "mbms-listening-status", "mbs-listening-status" -> checkListening(node, report);
            case "number-of-reported-bearers" ->
                checkCount(node, "suspended-TMGI", "other-TMGI", report);
            case "number-of-reported-sessions" ->
                checkCount(node, "deleted-mbs-session-id", "other-mbs-session-id", report);
            case "mbms-service-area-id" -> checkServiceArea(node, report);
            case "mbs-session-info" -> checkMulticast(node, report);
            default -> {}
          }
        });
  }

  private static void checkListening(Node status, Report report) {
    if (status.declared().type.leaf || status.find("session-id") != null) {
      return;
    }
    Node generalPurpose = status.find("general-purpose");
    String state = Report.text(status, status.name);
    if (generalPurpose == null) {
      report.error(
          Code.RULE_SESSION_ID,
          status,
          Words.tag(status) + " has neither <session-id> nor <general-purpose>; it needs one");
    } else if ((state.equals("listening") && generalPurpose.text.equals("false"))
        || (state.equals("not-listening") && generalPurpose.text.equals("true"))) {
      report.warning(
          Code.RULE_GENERAL_PURPOSE,
          generalPurpose,
          "<general-purpose> is "
              + generalPurpose.text
              + " but the status is \""
              + state
              + "\", and no session is named");
    }
  }

  private static void checkCount(Node count, String affected, String other, Report report) {
    if (count.is(Node.REPORTED | Node.CONFLICT)) {
      return;
    }
    Node status = requireNonNull(count.parent);
    int actual = status.findAll(affected).size() + status.findAll(other).size();
    // The schema makes it decimal and the prose calls it hex, so either reading will do.
    if (!count.text.equals(Integer.toString(actual))
        && !count.text.equals(Integer.toHexString(actual))) {
      report.error(
          Code.RULE_REPORTED_COUNT,
          count,
          Words.tag(count)
              + " is "
              + count.text
              + " but there are "
              + actual
              + " <"
              + affected
              + "> and <"
              + other
              + ">");
    }
  }

  private static void checkServiceArea(Node area, Report report) {
    if (area.is(Node.REPORTED)) {
      return;
    }
    try {
      ServiceAreas.ofHex(area.text);
    } catch (IllegalArgumentException unfit) {
      report.warning(
          Code.RULE_SERVICE_AREA,
          area,
          Words.tag(area) + " is " + Words.quote(area.text) + ": " + unfit.getMessage());
    }
  }

  private static void checkMulticast(Node session, Report report) {
    Node info = session.find("multicast-mbs-session-related-info");
    if (info == null) {
      return;
    }
    report.unique(info.findAll("PlmnId"), "TriggerId", Code.RULE_TRIGGER_ID);
    List<String> missing =
        Stream.of("DNN", "IPInformation", "MC-ID-ref-SNSSAI")
            .filter(name -> info.find(name) == null)
            .map(Words::tag)
            .toList();
    if (!missing.isEmpty() && Report.text(session, "mbs-session-mode").equals("multicast")) {
      report.warning(
          Code.RULE_MULTICAST_INFO,
          info,
          Words.tag(info)
              + " lacks "
              + String.join(" and ", missing)
              + ", which the prose requires and the schema does not");
    }
  }
}
