package dev.mcptt.xml.internal.declaration;

import org.jspecify.annotations.Nullable;

/**
 * What a value stands for, where its type does not say. {@code TRACKING_AREA} is the hint {@code
 * tracking-area}.
 */
public enum Coding {
  PLAIN,
  NUMBER_OR_TEXT,
  LATITUDE,
  LONGITUDE,
  ALTITUDE("Altitude"),
  HORIZONTAL_ACCURACY("HorizontalAccuracy"),
  VERTICAL_ACCURACY("VerticalAccuracy"),
  OFFSET_ANGLE,
  INCLUDED_ANGLE,
  RADIUS,
  VELOCITY("Velocity"),
  ECGI("Ecgi"),
  NCGI("Ncgi"),
  TRACKING_AREA("TrackingArea"),
  PLMN("Plmn"),
  TMGI("Tmgi"),
  SERVICE_AREAS,
  FLOOR_INDICATOR;

  /**
   * The class in the package {@code value} that a key reads it as; null for a plain number or text.
   */
  public final @Nullable String valueClass;

  Coding() {
    valueClass = null;
  }

  Coding(String valueClass) {
    this.valueClass = valueClass;
  }
}
