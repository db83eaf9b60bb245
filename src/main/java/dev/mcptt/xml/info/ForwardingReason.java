package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Why a private call is forwarded. */
public final class ForwardingReason extends OpenEnum {
  /** {@code immediate}. */
  public static final ForwardingReason IMMEDIATE = new ForwardingReason("immediate");

  /** {@code no-answer}. */
  public static final ForwardingReason NO_ANSWER = new ForwardingReason("no-answer");

  /** {@code manual-input}. */
  public static final ForwardingReason MANUAL_INPUT = new ForwardingReason("manual-input");

  /** {@code migrated}. */
  public static final ForwardingReason MIGRATED = new ForwardingReason("migrated");

  static final ValueType<ForwardingReason> TYPE =
      ValueType.of(ForwardingReason::of, ForwardingReason::text);

  private ForwardingReason(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ForwardingReason of(String text) {
    return among(ForwardingReason.class, text, ForwardingReason::new);
  }
}
