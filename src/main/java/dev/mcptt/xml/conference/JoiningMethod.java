package dev.mcptt.xml.conference;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How a device came into the call. */
public final class JoiningMethod extends OpenEnum {
  /** {@code dialed-in}. */
  public static final JoiningMethod DIALED_IN = new JoiningMethod("dialed-in");

  /** {@code dialed-out}. */
  public static final JoiningMethod DIALED_OUT = new JoiningMethod("dialed-out");

  /** {@code focus-owner}. */
  public static final JoiningMethod FOCUS_OWNER = new JoiningMethod("focus-owner");

  static final ValueType<JoiningMethod> TYPE = ValueType.of(JoiningMethod::of, JoiningMethod::text);

  private JoiningMethod(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static JoiningMethod of(String text) {
    return among(JoiningMethod.class, text, JoiningMethod::new);
  }
}
