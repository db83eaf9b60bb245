package dev.mcptt.xml.mbs;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a client joins or leaves a multicast session. */
public final class JoinState extends OpenEnum {
  /** {@code ue-session-join}. */
  public static final JoinState JOIN = new JoinState("ue-session-join");

  /** {@code ue-session-leave}. */
  public static final JoinState LEAVE = new JoinState("ue-session-leave");

  static final ValueType<JoinState> TYPE = ValueType.of(JoinState::of, JoinState::text);

  private JoinState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static JoinState of(String text) {
    return among(JoinState.class, text, JoinState::new);
  }
}
