package dev.mcptt.xml.internal.declaration;

/**
 * What a value stands for, where its type does not say. {@code TRACKING_AREA} is the hint {@code
 * tracking-area}.
 */
public enum Coding {
  PLAIN,
  NUMBER_OR_TEXT,
  LATITUDE,
  LONGITUDE,
  HORIZONTAL_ACCURACY,
  VERTICAL_ACCURACY,
  OFFSET_ANGLE,
  INCLUDED_ANGLE,
  RADIUS,
  VELOCITY,
  ECGI,
  NCGI,
  TRACKING_AREA,
  PLMN,
  TMGI,
  SERVICE_AREAS,
  FLOOR_INDICATOR
}
