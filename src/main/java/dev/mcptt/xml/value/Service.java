package dev.mcptt.xml.value;

import java.util.Locale;

/** One of the three mission critical services. */
public enum Service {
  /** Push to talk: TS 24.379. */
  MCPTT,
  /** Video: TS 24.281. */
  MCVIDEO,
  /** Short data, files and IP connectivity: TS 24.282. */
  MCDATA;

  /** Returns its name as elements and namespaces spell it, such as {@code mcvideo}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
