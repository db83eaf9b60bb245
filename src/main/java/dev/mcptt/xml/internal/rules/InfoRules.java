package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import java.util.List;
import java.util.Set;

/** TS 24.379 F.1.3. */
final class InfoRules {
  private static final Set<String> BETWEEN_TWO_USERS =
      Set.of("private", "first-to-answer", "ambient-listening");
  private static final int LOCAL_TIME_LENGTH = "YYYY-MM-DDThh:mm:ss".length();

  private InfoRules() {}

  static void check(Node root, Report report) {
    Node params = root.find("mcptt-Params");
    if (params == null) {
      return;
    }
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
}
