package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a client did what it was asked to. */
public final class Outcome extends OpenEnum {
  /** {@code success}. */
  public static final Outcome SUCCESS = new Outcome("success");

  /** {@code fail}. */
  public static final Outcome FAIL = new Outcome("fail");

  static final ValueType<Outcome> TYPE = ValueType.of(Outcome::of, Outcome::text);

  private Outcome(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static Outcome of(String text) {
    return among(Outcome.class, text, Outcome::new);
  }
}
