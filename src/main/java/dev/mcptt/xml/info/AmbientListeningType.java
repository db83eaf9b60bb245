package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/**
 * Whether the listener (remote) or the listened-to user (local) starts an ambient listening call.
 */
public final class AmbientListeningType extends OpenEnum {
  /** {@code remote-init}. */
  public static final AmbientListeningType REMOTE_INIT = new AmbientListeningType("remote-init");

  /** {@code local-init}. */
  public static final AmbientListeningType LOCAL_INIT = new AmbientListeningType("local-init");

  static final ValueType<AmbientListeningType> TYPE =
      ValueType.of(AmbientListeningType::of, AmbientListeningType::text);

  private AmbientListeningType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static AmbientListeningType of(String text) {
    return among(AmbientListeningType.class, text, AmbientListeningType::new);
  }
}
