package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import java.util.List;
import java.util.Set;

/** TS 24.379 F.1.3. */
final class InfoRules {
  private static final Set<String> BETWEEN_TWO_USERS =
      Set.of("private", "first-to-answer", "ambient-listening");
  private static final Set<String> BOOLEANS = Set.of("true", "false");
  private static final int LOCAL_TIME_LENGTH = "YYYY-MM-DDThh:mm:ss".length();

  private InfoRules() {}

  static void check(Node root, Report report) {
    Node params = root.find("mcptt-Params");
    if (params == null) {
      return;
    }
    checkFlags(params, report);
    String sessionType = Report.text(params, "session-type");
    if (BETWEEN_TWO_USERS.contains(sessionType)) {
      for (String groupFlag : List.of("imminentperil-ind", "broadcast-ind")) {
        if (Report.text(params, groupFlag).equals("true")) {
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
    Node time = params.find("time-of-request");
    if (time != null && !time.is(Node.REPORTED) && time.text.length() != LOCAL_TIME_LENGTH) {
      report.warning(
          Code.RULE_TIME_FORMAT,
          time,
          "<time-of-request> is "
              + Words.quote(time.text)
              + "; the schema allows that, but the prose wants YYYY-MM-DDThh:mm:ss");
    }
  }

  private static void checkFlags(Node params, Report report) {
    for (String flag : List.of("emergency-ind", "alert-ind")) {
      String ordinary = Report.text(params, flag);
      String adhoc = Report.text(params, "adhoc-" + flag);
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
    if (Report.text(params, "imminentperil-ind").equals("true")
        && (Report.text(params, "emergency-ind").equals("true")
            || Report.text(params, "adhoc-emergency-ind").equals("true"))) {
      report
          .findings()
          .add(
              Code.RULE_EMERGENCY_FLAGS,
              Grade.WARNING,
              requireNonNull(params.find("imminentperil-ind")),
              "TS 24.379 F.1.3, 17.4.2.2",
              "<imminentperil-ind> is true in an emergency call; a call should be one or the other, and the emergency comes first");
    }
  }
}
