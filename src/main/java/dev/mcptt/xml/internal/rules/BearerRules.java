package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.declaration.Coding;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;
import java.util.List;
import java.util.stream.Collectors;

/** The rules on broadcast bearers that TS 24.379 F.2.3 and F.2A.3 have in common. */
public final class BearerRules {
  private BearerRules() {}

  public static void check(Node root, String listeningStatus, ProseReport report) {
    root.visitKnown(
        node -> {
          if (node.declared().coding == Coding.TMGI) {
            checkNetwork(node, report);
          } else if (node.declared().coding == Coding.SERVICE_AREAS && node.declared().type.leaf) {
            checkServiceArea(node, report);
          } else if (!node.declared().counts.isEmpty()) {
            checkCount(node, report);
          } else if (node.name.equals(listeningStatus)) {
            checkListening(node, report);
          }
        });
  }

  private static void checkListening(Node status, ProseReport report) {
    if (status.declared().type.leaf || status.find("session-id") != null) {
      return;
    }
    Node generalPurpose = status.find("general-purpose");
    String state = ProseReport.text(status, status.name);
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

  private static void checkCount(Node count, ProseReport report) {
    if (count.is(Node.REPORTED | Node.CONFLICT)) {
      return;
    }
    Node status = requireNonNull(count.parent);
    List<String> counted = count.declared().counts;
    int actual = counted.stream().mapToInt(name -> status.findAll(name).size()).sum();
    if (count.text.equals(Integer.toString(actual))) {
      return;
    }
    String found =
        Words.tag(count)
            + " is "
            + count.text
            + " but there are "
            + actual
            + " "
            + counted.stream().map(Words::tag).collect(Collectors.joining(" and "));
    if (count.text.equals(Integer.toHexString(actual))) {
      report.warning(
          Code.RULE_REPORTED_COUNT,
          count,
          found
              + "; it was read as hex, as the prose has it, and a peer that follows the schema reads it as decimal");
    } else {
      report.error(Code.RULE_REPORTED_COUNT, count, found);
    }
  }

  private static void checkNetwork(Node tmgi, ProseReport report) {
    if (tmgi.is(Node.REPORTED)) {
      return;
    }
    try {
      Tmgi.ofHex(tmgi.text).plmn();
    } catch (UnreadableValueException notDecimal) {
      report.warning(
          Code.RULE_INVALID_VALUE,
          tmgi,
          Words.tag(tmgi)
              + " is "
              + Words.quote(tmgi.text)
              + ", which names no network; expected decimal digits for the MCC and the MNC in its last 3 octets");
    }
  }

  private static void checkServiceArea(Node area, ProseReport report) {
    if (area.is(Node.REPORTED)) {
      return;
    }
    try {
      ServiceAreas.ofHex(area.text);
    } catch (IllegalArgumentException unfit) {
      report.unreadable(
          Code.RULE_SERVICE_AREA,
          area,
          Words.tag(area) + " is " + Words.quote(area.text) + ": " + unfit.getMessage());
    }
  }
}
