package dev.mcptt.xml.internal.model;

import java.util.Comparator;

/** One attribute. The prefix is the one it was read with, and carries no meaning. */
public record Attribute(String namespace, String name, String prefix, String value) {
  public static final Comparator<Attribute> BY_NAME =
      Comparator.comparing(Attribute::namespace).thenComparing(Attribute::name);

  public Attribute withValue(String other) {
    return new Attribute(namespace, name, prefix, other);
  }

  boolean sameAs(Attribute other) {
    return name.equals(other.name)
        && namespace.equals(other.namespace)
        && value.equals(other.value);
  }
}
