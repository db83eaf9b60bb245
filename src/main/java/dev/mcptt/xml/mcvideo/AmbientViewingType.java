package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Who starts an ambient viewing call. */
public final class AmbientViewingType extends OpenEnum {
  /** {@code remote-init}. */
  public static final AmbientViewingType REMOTE_INIT = new AmbientViewingType("remote-init");

  /** {@code local-init}. */
  public static final AmbientViewingType LOCAL_INIT = new AmbientViewingType("local-init");

  static final ValueType<AmbientViewingType> TYPE =
      ValueType.of(AmbientViewingType::of, AmbientViewingType::text);

  private AmbientViewingType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static AmbientViewingType of(String text) {
    return among(AmbientViewingType.class, text, AmbientViewingType::new);
  }
}
