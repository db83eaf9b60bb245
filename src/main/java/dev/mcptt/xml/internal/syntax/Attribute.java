package dev.mcptt.xml.internal.syntax;

import java.util.Comparator;

/** One attribute. The prefix is the one it was read with, and carries no meaning. */
public record Attribute(String namespace, String name, String prefix, String value) {
  public static final Comparator<Attribute> BY_NAME =
      Comparator.comparing(Attribute::namespace).thenComparing(Attribute::name);

  /** Nearly every attribute of a body is this one. */
  public static final Attribute NORMAL = new Attribute("", "type", "", "Normal");

  public static Attribute of(String namespace, String name, String prefix, String value) {
    return value.equals(NORMAL.value) && name.equals(NORMAL.name) && namespace.isEmpty()
        ? NORMAL
        : new Attribute(namespace, name, prefix, value);
  }

  public Attribute withValue(String other) {
    return new Attribute(namespace, name, prefix, other);
  }

  /** Tells whether it has no namespace, and this name in any letter case. */
  public boolean isSpelled(String plainName) {
    return namespace.isEmpty() && name.equalsIgnoreCase(plainName);
  }

  public boolean sameAs(Attribute other) {
    return name.equals(other.name)
        && namespace.equals(other.namespace)
        && value.equals(other.value);
  }
}
