package dev.mcptt.xml.cli.report.html;

import dev.mcptt.xml.cli.examination.Ruling;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.finding.Finding;

/** How bad a finding is, worst first. Each has a sign, so that colour is never alone. */
enum Level {
  ERROR("✕ error"),
  UNCHECKED("? not checked"),
  TOLERATED("✕ tolerated error"),
  FAILING("✕ failing warning"),
  WARNING("△ warning"),
  WAIVED("✓ waived"),
  REPEATED("↻ repeated finding");

  final String words;

  Level(String words) {
    this.words = words;
  }

  boolean isFault() {
    return compareTo(WARNING) < 0;
  }

  static Level of(Finding finding, Ruling ruling) {
    if (ruling.isRepeat() || ruling.waived()) {
      return ruling.isRepeat() ? REPEATED : WAIVED;
    }
    if (Tally.isUnchecked(finding)) {
      return UNCHECKED;
    }
    if (!finding.isError()) {
      return ruling.fails() ? FAILING : WARNING;
    }
    return finding.tolerated() ? TOLERATED : ERROR;
  }
}
