package dev.mcptt.xml.cli.report.html;

import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.finding.Finding;

/** How bad a finding is, worst first. Each has a sign, so that colour is never alone. */
enum Level {
  ERROR("✕ error"),
  UNCHECKED("? not checked"),
  TOLERATED("✕ tolerated error"),
  WARNING("△ warning");

  final String words;

  Level(String words) {
    this.words = words;
  }

  static Level of(Finding finding) {
    if (Tally.isUnchecked(finding)) {
      return UNCHECKED;
    }
    return !finding.isError() ? WARNING : finding.tolerated() ? TOLERATED : ERROR;
  }
}
