package dev.mcptt.xml.pidf;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** How far the activation of a functional alias has come. */
public final class AliasStatus extends OpenEnum {
  /** {@code activating}. */
  public static final AliasStatus ACTIVATING = new AliasStatus("activating");

  /** {@code activated}. */
  public static final AliasStatus ACTIVATED = new AliasStatus("activated");

  /** {@code deactivating}. */
  public static final AliasStatus DEACTIVATING = new AliasStatus("deactivating");

  /** {@code take-over-possible}. */
  public static final AliasStatus TAKE_OVER_POSSIBLE = new AliasStatus("take-over-possible");

  static final ValueType<AliasStatus> TYPE = ValueType.of(AliasStatus::of, AliasStatus::text);

  private AliasStatus(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static AliasStatus of(String text) {
    return among(AliasStatus.class, text, AliasStatus::new);
  }
}
