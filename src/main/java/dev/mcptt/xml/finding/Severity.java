package dev.mcptt.xml.finding;

/** How much a finding matters. */
public enum Severity {
  /** The input breaks the standard. */
  ERROR,
  /** The input is allowed but suspect, or the standard is unclear about it. */
  WARNING
}
