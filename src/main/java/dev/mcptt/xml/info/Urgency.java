package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How urgent a call-back request is. */
public final class Urgency extends OpenEnum {
  /** {@code low}. */
  public static final Urgency LOW = new Urgency("low");

  /** {@code normal}. */
  public static final Urgency NORMAL = new Urgency("normal");

  /** {@code high}. */
  public static final Urgency HIGH = new Urgency("high");

  static final ValueType<Urgency> TYPE = ValueType.of(Urgency::of, Urgency::text);

  private Urgency(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static Urgency of(String text) {
    return among(Urgency.class, text, Urgency::new);
  }
}
