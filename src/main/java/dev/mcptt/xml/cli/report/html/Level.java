package dev.mcptt.xml.cli.report.html;

import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.report.Code;
import java.util.Set;

/** How bad a finding is, worst first. Each has a sign, so that colour is never alone. */
enum Level {
  ERROR("✕ error"),
  UNCHECKED("? not checked"),
  TOLERATED("✕ tolerated error"),
  WARNING("△ warning");

  private static final Set<String> PASSED_OVER =
      Set.of(Code.MIME_UNREACHABLE.id, Code.MIME_NOT_CHECKED.id);

  final String words;

  Level(String words) {
    this.words = words;
  }

  static Level of(Finding finding) {
    if (InputCode.isUnchecked(finding)
        || PASSED_OVER.contains(finding.code())
        || finding.code().equals(InputCode.ENCRYPTED.id())) {
      return UNCHECKED;
    }
    return !finding.isError() ? WARNING : finding.tolerated() ? TOLERATED : ERROR;
  }
}
