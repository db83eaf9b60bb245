package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;
import java.util.List;

/** Whether a client did what it was asked to. */
public final class Outcome extends OpenEnum {
  /** {@code success}. */
  public static final Outcome SUCCESS = new Outcome("success");

  /** {@code fail}. */
  public static final Outcome FAIL = new Outcome("fail");

  private static final List<Outcome> KNOWN = List.of(SUCCESS, FAIL);

  static final ValueType<Outcome> TYPE = ValueType.of(Outcome::of, Outcome::text);

  private Outcome(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static Outcome of(String text) {
    return among(KNOWN, text, Outcome::new);
  }

  @Override
  public boolean isKnown() {
    return KNOWN.contains(this);
  }
}
