package dev.mcptt.xml.conference;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether an element of a notification replaces, changes or removes what the subscriber holds. */
public final class State extends OpenEnum {
  /** {@code full}. */
  public static final State FULL = new State("full");

  /** {@code partial}. */
  public static final State PARTIAL = new State("partial");

  /** {@code deleted}. */
  public static final State DELETED = new State("deleted");

  static final ValueType<State> TYPE = ValueType.of(State::of, State::text);

  private State(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static State of(String text) {
    return among(State.class, text, State::new);
  }
}
