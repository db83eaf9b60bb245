package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;
import java.util.List;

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

  private static final List<ForwardingReason> KNOWN =
      List.of(IMMEDIATE, NO_ANSWER, MANUAL_INPUT, MIGRATED);

  static final ValueType<ForwardingReason> TYPE =
      ValueType.of(ForwardingReason::of, ForwardingReason::text);

  private ForwardingReason(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ForwardingReason of(String text) {
    return among(KNOWN, text, ForwardingReason::new);
  }

  @Override
  public boolean isKnown() {
    return KNOWN.contains(this);
  }
}
