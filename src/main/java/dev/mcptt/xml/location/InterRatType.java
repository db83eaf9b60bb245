package dev.mcptt.xml.location;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** A switch between LTE and 5G delivery. */
public final class InterRatType extends OpenEnum {
  /** {@code 5G-MBS-to-LTE-MBMS}. */
  public static final InterRatType NR_MBS_TO_LTE_MBMS = new InterRatType("5G-MBS-to-LTE-MBMS");

  /** {@code 5G-MBS-to-LTE-unicast}. */
  public static final InterRatType NR_MBS_TO_LTE_UNICAST =
      new InterRatType("5G-MBS-to-LTE-unicast");

  /** {@code LTE-MBMS-to-5G-MBS}. */
  public static final InterRatType LTE_MBMS_TO_NR_MBS = new InterRatType("LTE-MBMS-to-5G-MBS");

  /** {@code LTE-MBMS-to-5G-unicast}. */
  public static final InterRatType LTE_MBMS_TO_NR_UNICAST =
      new InterRatType("LTE-MBMS-to-5G-unicast");

  static final ValueType<InterRatType> TYPE = ValueType.of(InterRatType::of, InterRatType::text);

  private InterRatType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static InterRatType of(String text) {
    return among(InterRatType.class, text, InterRatType::new);
  }
}
