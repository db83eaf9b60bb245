package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.Set;

/** The rules on the flags of a call, which the info bodies of the services have in common. */
public final class FlagRules {
  private static final Set<String> BOOLEANS = Set.of("true", "false");

  private FlagRules() {}

  /** Reports a flag of group calls in a call of one of the given session types. */
  public static void checkGroupFlags(Node params, Set<String> betweenTwoUsers, ProseReport report) {
    String sessionType = ProseReport.text(params, "session-type");
    if (betweenTwoUsers.contains(sessionType)) {
      for (String groupFlag : List.of("imminentperil-ind", "broadcast-ind")) {
        if (ProseReport.text(params, groupFlag).equals("true")) {
          report.warning(
              Code.RULE_SESSION_TYPE,
              requireNonNull(params.find(groupFlag)),
              "<"
                  + groupFlag
                  + "> is for group calls, but <session-type> is \""
                  + sessionType
                  + "\"");
        }
      }
    }
  }

  /** Reports flags that contradict each other. */
  public static void checkAgreement(Node params, String perilClause, ProseReport report) {
    for (String flag : List.of("emergency-ind", "alert-ind")) {
      String ordinary = ProseReport.text(params, flag);
      String adhoc = ProseReport.text(params, "adhoc-" + flag);
      if (!ordinary.equals(adhoc) && BOOLEANS.contains(ordinary) && BOOLEANS.contains(adhoc)) {
        report.warning(
            Code.RULE_EMERGENCY_FLAGS,
            requireNonNull(params.find("adhoc-" + flag)),
            "<"
                + flag
                + "> is "
                + ordinary
                + " but <adhoc-"
                + flag
                + "> is "
                + adhoc
                + "; they should agree, and the true one is taken");
      }
    }
    if (ProseReport.text(params, "imminentperil-ind").equals("true")
        && (ProseReport.text(params, "emergency-ind").equals("true")
            || ProseReport.text(params, "adhoc-emergency-ind").equals("true"))) {
      report
          .findings()
          .add(
              Code.RULE_EMERGENCY_FLAGS,
              Grade.WARNING,
              requireNonNull(params.find("imminentperil-ind")),
              perilClause,
              "<imminentperil-ind> is true in an emergency call; a call should be one or the other, and the emergency comes first");
    }
  }
}
