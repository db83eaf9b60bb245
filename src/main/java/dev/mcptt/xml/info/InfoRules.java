package dev.mcptt.xml.info;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.FlagRules;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Set;

/** The rules of TS 24.379 F.1.3. */
final class InfoRules implements ProseRules {
  private static final Set<String> BETWEEN_TWO_USERS =
      Set.of("private", "first-to-answer", "ambient-listening");
  private static final int LOCAL_TIME_LENGTH = "YYYY-MM-DDThh:mm:ss".length();

  @Override
  public void check(Node root, ProseReport report) {
    Node params = root.find("mcptt-Params");
    if (params == null) {
      return;
    }
    FlagRules.checkAgreement(params, "TS 24.379 F.1.3, 17.4.2.2", report);
    FlagRules.checkGroupFlags(params, BETWEEN_TWO_USERS, report);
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
