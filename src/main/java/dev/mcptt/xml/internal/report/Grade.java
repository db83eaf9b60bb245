package dev.mcptt.xml.internal.report;

/** The three combinations of severity and tolerance that occur, mildest first. */
public enum Grade {
  WARNING,
  TOLERATED,
  UNREADABLE;

  /** For a deviation with one meaning, which is an error only if the standard rules it out. */
  public static Grade deviation(boolean allowed) {
    return allowed ? WARNING : TOLERATED;
  }
}
