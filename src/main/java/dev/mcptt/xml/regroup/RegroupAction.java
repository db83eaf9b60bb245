package dev.mcptt.xml.regroup;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** What happens to a regroup. */
public final class RegroupAction extends OpenEnum {
  /** {@code create}. */
  public static final RegroupAction CREATE = new RegroupAction("create");

  /** {@code remove}. */
  public static final RegroupAction REMOVE = new RegroupAction("remove");

  static final ValueType<RegroupAction> TYPE = ValueType.of(RegroupAction::of, RegroupAction::text);

  private RegroupAction(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static RegroupAction of(String text) {
    return among(RegroupAction.class, text, RegroupAction::new);
  }
}
