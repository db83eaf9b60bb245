package dev.mcptt.xml.pidf;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How far an affiliation has come. */
public final class AffiliationStatus extends OpenEnum {
  /** {@code affiliating}. */
  public static final AffiliationStatus AFFILIATING = new AffiliationStatus("affiliating");

  /** {@code affiliated}. */
  public static final AffiliationStatus AFFILIATED = new AffiliationStatus("affiliated");

  /** {@code deaffiliating}. */
  public static final AffiliationStatus DEAFFILIATING = new AffiliationStatus("deaffiliating");

  static final ValueType<AffiliationStatus> TYPE =
      ValueType.of(AffiliationStatus::of, AffiliationStatus::text);

  private AffiliationStatus(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static AffiliationStatus of(String text) {
    return among(AffiliationStatus.class, text, AffiliationStatus::new);
  }
}
