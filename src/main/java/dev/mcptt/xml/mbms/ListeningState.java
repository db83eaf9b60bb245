package dev.mcptt.xml.mbms;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a client receives an MBMS bearer or an MBS session. */
public final class ListeningState extends OpenEnum {
  /** {@code listening}. */
  public static final ListeningState LISTENING = new ListeningState("listening");

  /** {@code not-listening}. */
  public static final ListeningState NOT_LISTENING = new ListeningState("not-listening");

  static final ValueType<ListeningState> TYPE =
      ValueType.of(ListeningState::of, ListeningState::text);

  private ListeningState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ListeningState of(String text) {
    return among(ListeningState.class, text, ListeningState::new);
  }
}
