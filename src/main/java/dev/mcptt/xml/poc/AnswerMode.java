package dev.mcptt.xml.poc;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;
import java.util.List;

/** Whether a client answers calls by itself. */
public final class AnswerMode extends OpenEnum {
  /** {@code automatic}. */
  public static final AnswerMode AUTOMATIC = new AnswerMode("automatic");

  /** {@code manual}. */
  public static final AnswerMode MANUAL = new AnswerMode("manual");

  private static final List<AnswerMode> KNOWN = List.of(AUTOMATIC, MANUAL);

  static final ValueType<AnswerMode> TYPE = ValueType.of(AnswerMode::of, AnswerMode::text);

  private AnswerMode(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static AnswerMode of(String text) {
    return among(KNOWN, text, AnswerMode::new);
  }

  @Override
  public boolean isKnown() {
    return KNOWN.contains(this);
  }
}
