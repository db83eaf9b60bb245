package dev.mcptt.xml.location;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Whether a configuration replaces the previous one or adds to it. */
public final class ConfigScope extends OpenEnum {
  /** {@code Full}. */
  public static final ConfigScope FULL = new ConfigScope("Full");

  /** {@code Update}. */
  public static final ConfigScope UPDATE = new ConfigScope("Update");

  static final ValueType<ConfigScope> TYPE = ValueType.of(ConfigScope::of, ConfigScope::text);

  private ConfigScope(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ConfigScope of(String text) {
    return among(ConfigScope.class, text, ConfigScope::new);
  }
}
