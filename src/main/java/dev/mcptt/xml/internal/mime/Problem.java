package dev.mcptt.xml.internal.mime;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.Severity;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import java.util.Set;

/**
 * A finding about one part or container, which goes when that part does.
 *
 * @param hidden the kinds of body that were seen there and cannot be reached
 */
record Problem(Finding finding, Set<BodyKind> hidden) {
  static Problem of(Finding finding) {
    return new Problem(finding, Set.of());
  }

  static Problem of(Code code, Grade grade, int line, String message) {
    return of(code.at(grade, line, 1, "", message));
  }

  /** The same, on another line. */
  Problem at(int line) {
    return new Problem(Findings.moved(finding, line, Math.max(1, finding.column()), ""), hidden);
  }

  /** What is a warning for the message is an error for whoever asks for the body. */
  McpttXmlException refusal() {
    return new McpttXmlException(
        new Finding(
            finding.code(),
            Severity.ERROR,
            false,
            finding.line(),
            finding.column(),
            finding.path(),
            finding.message()));
  }
}
