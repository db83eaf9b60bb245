package dev.mcptt.xml.cli.input;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.Severity;
import java.util.Locale;

/** The findings about a file as a copy of what was sent. No error of these is tolerated. */
public enum InputCode {
  CUT,
  GAP,
  FRAGMENT,
  WRAPPER,
  ENCRYPTED,
  STRAY,
  DISSECTED,
  TOO_LARGE,
  NOTHING,
  ALTERED,
  PLACEHOLDER;

  public String id() {
    return "input." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A line of 0 stands for a whole frame or file. */
  public Finding error(int line, String message) {
    return new Finding(id(), Severity.ERROR, false, line, Math.min(line, 1), "", message);
  }

  public Finding warning(int line, int column, String message) {
    return new Finding(id(), Severity.WARNING, true, line, column, "", message);
  }

  /** Tells whether a finding says that something was not checked. */
  public static boolean isUnchecked(Finding finding) {
    return finding.isError() && isOne(finding);
  }

  public static boolean isOne(Finding finding) {
    return finding.code().startsWith("input.");
  }
}
