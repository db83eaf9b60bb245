package dev.mcptt.xml.floor;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Which floor the speaker has. */
public final class FloorType extends OpenEnum {
  /** {@code general}. */
  public static final FloorType GENERAL = new FloorType("general");

  /** {@code dual}. */
  public static final FloorType DUAL = new FloorType("dual");

  static final ValueType<FloorType> TYPE = ValueType.of(FloorType::of, FloorType::text);

  private FloorType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static FloorType of(String text) {
    return among(FloorType.class, text, FloorType::new);
  }
}
