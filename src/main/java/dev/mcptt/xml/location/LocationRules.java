package dev.mcptt.xml.location;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.value.Altitude;
import dev.mcptt.xml.value.Velocity;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** TS 24.379 F.3.3. */
final class LocationRules implements ProseRules {
  @Override
  public void check(Node root, ProseReport report) {
    List<Node> messages =
        root.children.stream().filter(child -> child.decl != null && !child.decl.isAnyExt).toList();
    if (messages.size() != 1) {
      // A warning, because V18.13.0 and V20.0.0 let the schema's choice repeat and left the prose
      // as it was.
      report.warning(
          Code.RULE_ONE_MESSAGE,
          root,
          "<location-info> has "
              + messages.size()
              + " of <Configuration>, <Request> and <Report>; it should have one");
    }
    long reports = messages.stream().filter(message -> message.name.equals("Report")).count();
    for (Node message : messages) {
      if (message.name.equals("Configuration")) {
        checkConfiguration(message, report);
      } else if (message.name.equals("Report")) {
        checkReport(message, reports > 1, report);
      }
    }
  }

  private static void checkConfiguration(Node configuration, ProseReport report) {
    Node emergency = configuration.find("EmergencyTriggeringCriteria");
    if (emergency == null) {
      report.warning(
          Code.RULE_EMERGENCY_CRITERIA,
          configuration,
          "<Configuration> has no <EmergencyTriggeringCriteria>, which is mandatory from Release 15");
    }
    Map<String, Node> ordinary = uniqueTriggers(configuration.find("TriggeringCriteria"), report);
    uniqueTriggers(emergency, report)
        .forEach(
            (id, trigger) -> {
              if (ordinary.containsKey(id)) {
                report.warning(
                    Code.RULE_TRIGGER_ID,
                    trigger,
                    "the TriggerId "
                        + Words.quote(id)
                        + " is used in both sets of criteria, so a report cannot tell which trigger fired");
              }
            });
    List<Node> areas =
        ProseReport.below(configuration, node -> node.name.equals("GeographicalArea"));
    for (Node area : areas) {
      boolean hasPolygon = area.find("PolygonArea") != null;
      if (hasPolygon == (area.find("EllipsoidArcArea") != null)) {
        report.warning(
            Code.RULE_AREA,
            area,
            hasPolygon
                ? "<GeographicalArea> has both a <PolygonArea> and an <EllipsoidArcArea>, and the standard does not say how they combine; it should have one"
                : "<GeographicalArea> should have either a <PolygonArea> or an <EllipsoidArcArea>");
      }
    }
    if (areas.isEmpty() && !"Update".equals(configuration.attribute("ConfigScope"))) {
      for (Node trigger :
          ProseReport.below(configuration, node -> node.name.equals("AnyAreaChange"))) {
        report.warning(
            Code.RULE_AREA,
            trigger,
            "<AnyAreaChange> needs a <GeographicalArea> in an active trigger, and this configuration has none");
      }
    }
  }

  private static Map<String, Node> uniqueTriggers(@Nullable Node criteria, ProseReport report) {
    return criteria == null
        ? Map.of()
        : report.unique(
            ProseReport.below(criteria, LocationRules::mayBeTrigger),
            "TriggerId",
            Code.RULE_TRIGGER_ID);
  }

  /** The numbers of an adaptive trigger are no triggers, although the schema gives them an ID. */
  private static boolean mayBeTrigger(Node node) {
    return !node.is(Node.CONFLICT) && !requireNonNull(node.parent).name.equals("AddaptiveTrigger");
  }

  private static void checkReport(Node message, boolean oneOfSeveral, ProseReport report) {
    if (oneOfSeveral
        && message.namespace.contains("mcptt")
        && message.find("mcptt-reporting-uri") == null) {
      report.warning(
          Code.RULE_REPORTING_URI,
          message,
          "one of several <Report> elements needs <mcptt-reporting-uri> to say whose it is");
    }
    Node location = message.find("CurrentLocation");
    if (location != null) {
      checkEncryptedAlike(location, report);
      ProseReport.below(location, node -> node.name.equals("twobytes") && !node.is(Node.REPORTED))
          .forEach(code -> checkDepth(code, report));
    }

    Node content = location == null ? null : location.find("CL_BearingAndSpeed");
    Node velocity = content == null ? null : content.find("BearingAndSpeed");
    if (velocity != null && !velocity.is(Node.REPORTED)) {
      try {
        if (Velocity.ofHex(velocity.text).hasSpareBits()) {
          report.error(
              Code.RULE_VELOCITY, velocity, "the spare bits of <BearingAndSpeed> must be 0");
        }
      } catch (IllegalArgumentException unfit) {
        report.unreadable(
            Code.RULE_VELOCITY,
            velocity,
            "<BearingAndSpeed> cannot be read: " + unfit.getMessage());
      }
    }
  }

  private static void checkEncryptedAlike(Node location, ProseReport report) {
    List<Node> items = ProseReport.below(location, node -> node.declared().encryptable);
    Node encrypted =
        items.stream().filter(item -> item.encryptedData() != null).findFirst().orElse(null);
    Node clear =
        items.stream().filter(item -> item.encryptedData() == null).findFirst().orElse(null);
    if (encrypted != null && clear != null) {
      report.warning(
          Code.RULE_PARTLY_ENCRYPTED,
          clear,
          Words.tag(clear)
              + " is in the clear but "
              + Words.tag(encrypted)
              + " on line "
              + encrypted.line
              + " is encrypted; a location should be encrypted as a whole or not at all");
    }
  }

  /**
   * The schema makes the number signed and TS 23.032 does not, so peers disagree on every depth.
   */
  private static void checkDepth(Node code, ProseReport report) {
    if (code.text.matches("-[0-9]{1,5}")) {
      int number = Integer.parseInt(code.text);
      Altitude read = Altitude.ofCode(number);
      report.warning(
          Code.RULE_INVALID_VALUE,
          code,
          "the altitude "
              + code.text
              + (read.metres() == number
                  ? " was read as signed metres; TS 23.032 6.3 marks a depth by its top bit, and would make this one over 16 km"
                  : " was read as "
                      + read
                      + ", by the depth bit of TS 23.032 6.3; some peers take the number for signed metres"));
    }
  }
}
