package dev.mcptt.xml.mbs;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How an MBS session is delivered. */
public final class SessionMode extends OpenEnum {
  /** {@code multicast}. */
  public static final SessionMode MULTICAST = new SessionMode("multicast");

  /** {@code broadcast}. */
  public static final SessionMode BROADCAST = new SessionMode("broadcast");

  static final ValueType<SessionMode> TYPE = ValueType.of(SessionMode::of, SessionMode::text);

  private SessionMode(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static SessionMode of(String text) {
    return among(SessionMode.class, text, SessionMode::new);
  }
}
