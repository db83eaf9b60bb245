package dev.mcptt.xml.mbms;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether the radio network is about to suspend a bearer. */
public final class SuspensionState extends OpenEnum {
  /** {@code suspending}. */
  public static final SuspensionState SUSPENDING = new SuspensionState("suspending");

  /** {@code not-suspending}. */
  public static final SuspensionState NOT_SUSPENDING = new SuspensionState("not-suspending");

  static final ValueType<SuspensionState> TYPE =
      ValueType.of(SuspensionState::of, SuspensionState::text);

  private SuspensionState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static SuspensionState of(String text) {
    return among(SuspensionState.class, text, SuspensionState::new);
  }
}
