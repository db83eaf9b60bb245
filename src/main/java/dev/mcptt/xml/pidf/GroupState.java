package dev.mcptt.xml.pidf;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** The state of alarm that a group is in. */
public final class GroupState extends OpenEnum {
  /** {@code in-peril}. */
  public static final GroupState IN_PERIL = new GroupState("in-peril");

  /** {@code emergency}. */
  public static final GroupState EMERGENCY = new GroupState("emergency");

  static final ValueType<GroupState> TYPE = ValueType.of(GroupState::of, GroupState::text);

  private GroupState(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static GroupState of(String text) {
    return among(GroupState.class, text, GroupState::new);
  }
}
