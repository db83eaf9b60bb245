package dev.mcptt.xml.conference;

/** What {@link ConferenceInfo#apply} did with a notification. */
public enum Update {
  /** The state is now that of the notification's version. */
  APPLIED,
  /** Its version is not later than the one held, so nothing was changed. */
  OUTDATED,
  /**
   * It is partial and is not known to follow the state held, so nothing was changed. Refresh the
   * subscription to get the full state.
   */
  VERSION_MISSED
}
