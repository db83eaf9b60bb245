package dev.mcptt.xml.conference;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How a device left the call. */
public final class DisconnectionMethod extends OpenEnum {
  /** {@code departed}. */
  public static final DisconnectionMethod DEPARTED = new DisconnectionMethod("departed");

  /** {@code booted}. */
  public static final DisconnectionMethod BOOTED = new DisconnectionMethod("booted");

  /** {@code failed}. */
  public static final DisconnectionMethod FAILED = new DisconnectionMethod("failed");

  /** {@code busy}. */
  public static final DisconnectionMethod BUSY = new DisconnectionMethod("busy");

  static final ValueType<DisconnectionMethod> TYPE =
      ValueType.of(DisconnectionMethod::of, DisconnectionMethod::text);

  private DisconnectionMethod(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static DisconnectionMethod of(String text) {
    return among(DisconnectionMethod.class, text, DisconnectionMethod::new);
  }
}
