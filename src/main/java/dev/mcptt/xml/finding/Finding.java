package dev.mcptt.xml.finding;

import java.io.Serializable;

/**
 * One thing that is wrong with an input. It never shows an access token or a key.
 *
 * @param code a stable name such as {@code schema.bare-value}
 * @param severity whether the standard is broken
 * @param tolerated whether the input still has one meaning, and was read with it
 * @param line the line in the input, from 1; 0 where there is none
 * @param column the column in that line, from 1; 0 where there is none
 * @param path the element or attribute, such as {@code /mcpttinfo/mcptt-Params}; may be empty
 * @param message what was found, what is expected, and by which clause
 */
public record Finding(
    String code,
    Severity severity,
    boolean tolerated,
    int line,
    int column,
    String path,
    String message)
    implements Serializable {
  /** Tells whether the severity is {@link Severity#ERROR}. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code line:column: severity: message [code]}, as a compiler would print it. */
  @Override
  public String toString() {
    String place = line > 0 ? line + ":" + column + ": " : "";
    return place + (isError() ? "error: " : "warning: ") + message + " [" + code + "]";
  }
}
