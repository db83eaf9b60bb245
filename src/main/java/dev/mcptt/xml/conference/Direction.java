package dev.mcptt.xml.conference;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Which way media flow, as the participant sees it. */
public final class Direction extends OpenEnum {
  /** {@code recvonly}. */
  public static final Direction RECEIVE_ONLY = new Direction("recvonly");

  /** {@code sendonly}. */
  public static final Direction SEND_ONLY = new Direction("sendonly");

  /** {@code sendrecv}. */
  public static final Direction SEND_AND_RECEIVE = new Direction("sendrecv");

  /** {@code inactive}. */
  public static final Direction INACTIVE = new Direction("inactive");

  static final ValueType<Direction> TYPE = ValueType.of(Direction::of, Direction::text);

  private Direction(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static Direction of(String text) {
    return among(Direction.class, text, Direction::new);
  }
}
