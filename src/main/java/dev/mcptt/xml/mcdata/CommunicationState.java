package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How far a communication over a pre-established session has come. */
public final class CommunicationState extends OpenEnum {
  /** {@code establish-request}. */
  public static final CommunicationState ESTABLISH_REQUEST =
      new CommunicationState("establish-request");

  /** {@code establish-success}. */
  public static final CommunicationState ESTABLISH_SUCCESS =
      new CommunicationState("establish-success");

  /** {@code establish-fail}. */
  public static final CommunicationState ESTABLISH_FAIL = new CommunicationState("establish-fail");

  /** {@code terminate-request}. */
  public static final CommunicationState TERMINATE_REQUEST =
      new CommunicationState("terminate-request");

  /** {@code terminated}. */
  public static final CommunicationState TERMINATED = new CommunicationState("terminated");

  static final ValueType<CommunicationState> TYPE =
      ValueType.of(CommunicationState::of, CommunicationState::text);

  private CommunicationState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static CommunicationState of(String text) {
    return among(CommunicationState.class, text, CommunicationState::new);
  }
}
