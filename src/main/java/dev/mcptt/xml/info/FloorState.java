package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether someone has the floor in a non-controlling function. */
public final class FloorState extends OpenEnum {
  /** {@code floor-idle}. */
  public static final FloorState IDLE = new FloorState("floor-idle");

  /** {@code floor-taken}. */
  public static final FloorState TAKEN = new FloorState("floor-taken");

  static final ValueType<FloorState> TYPE = ValueType.of(FloorState::of, FloorState::text);

  private FloorState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static FloorState of(String text) {
    return among(FloorState.class, text, FloorState::new);
  }
}
