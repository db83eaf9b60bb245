package dev.mcptt.xml.filter;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** What the text of a selector is. */
public final class SelectorType extends OpenEnum {
  /** {@code xpath}. */
  public static final SelectorType XPATH = new SelectorType("xpath");

  /** {@code namespace}. */
  public static final SelectorType NAMESPACE = new SelectorType("namespace");

  static final ValueType<SelectorType> TYPE = ValueType.of(SelectorType::of, SelectorType::text);

  private SelectorType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static SelectorType of(String text) {
    return among(SelectorType.class, text, SelectorType::new);
  }
}
