package dev.mcptt.xml.mbs;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a client is about to leave or stop monitoring a session. */
public final class DeletionState extends OpenEnum {
  /** {@code deleting}. */
  public static final DeletionState DELETING = new DeletionState("deleting");

  /** {@code not-deleting}. */
  public static final DeletionState NOT_DELETING = new DeletionState("not-deleting");

  static final ValueType<DeletionState> TYPE = ValueType.of(DeletionState::of, DeletionState::text);

  private DeletionState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static DeletionState of(String text) {
    return among(DeletionState.class, text, DeletionState::new);
  }
}
