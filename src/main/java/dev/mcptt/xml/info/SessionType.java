package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** The kind of call. */
public final class SessionType extends OpenEnum {
  /** {@code chat}. */
  public static final SessionType CHAT = new SessionType("chat");

  /** {@code prearranged}. */
  public static final SessionType PREARRANGED = new SessionType("prearranged");

  /** {@code private}. */
  public static final SessionType PRIVATE = new SessionType("private");

  /** {@code first-to-answer}. */
  public static final SessionType FIRST_TO_ANSWER = new SessionType("first-to-answer");

  /** {@code ambient-listening}. */
  public static final SessionType AMBIENT_LISTENING = new SessionType("ambient-listening");

  /** {@code adhoc}. */
  public static final SessionType ADHOC = new SessionType("adhoc");

  static final ValueType<SessionType> TYPE = ValueType.of(SessionType::of, SessionType::text);

  private SessionType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static SessionType of(String text) {
    return among(SessionType.class, text, SessionType::new);
  }
}
