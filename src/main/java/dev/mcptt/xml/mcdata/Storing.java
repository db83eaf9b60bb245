package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether communications go into the message store. */
public final class Storing extends OpenEnum {
  /** {@code enable}. */
  public static final Storing ENABLE = new Storing("enable");

  /** {@code disable}. */
  public static final Storing DISABLE = new Storing("disable");

  static final ValueType<Storing> TYPE = ValueType.of(Storing::of, Storing::text);

  private Storing(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static Storing of(String text) {
    return among(Storing.class, text, Storing::new);
  }
}
