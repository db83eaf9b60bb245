package dev.mcptt.xml.poc;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a client answers calls by itself. */
public final class AnswerMode extends OpenEnum {
  /** {@code automatic}. */
  public static final AnswerMode AUTOMATIC = new AnswerMode("automatic");

  /** {@code manual}. */
  public static final AnswerMode MANUAL = new AnswerMode("manual");

  static final ValueType<AnswerMode> TYPE = ValueType.of(AnswerMode::of, AnswerMode::text);

  private AnswerMode(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static AnswerMode of(String text) {
    return among(AnswerMode.class, text, AnswerMode::new);
  }
}
