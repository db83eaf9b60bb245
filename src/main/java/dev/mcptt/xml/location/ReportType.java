package dev.mcptt.xml.location;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a report is sent in an emergency. */
public final class ReportType extends OpenEnum {
  /** {@code Emergency}. */
  public static final ReportType EMERGENCY = new ReportType("Emergency");

  /** {@code NonEmergency}. */
  public static final ReportType NON_EMERGENCY = new ReportType("NonEmergency");

  static final ValueType<ReportType> TYPE = ValueType.of(ReportType::of, ReportType::text);

  private ReportType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ReportType of(String text) {
    return among(ReportType.class, text, ReportType::new);
  }
}
