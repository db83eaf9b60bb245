package dev.mcptt.xml.internal.declaration;

import dev.mcptt.xml.internal.syntax.Attribute;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An attribute that a type declares.
 *
 * @param notIn the releases whose schemas lack it
 */
public record AttributeDecl(
    String namespace,
    String name,
    String prefix,
    SimpleType type,
    boolean required,
    boolean encryptable,
    @Nullable String unit,
    Supplied supplied,
    Set<Integer> notIn,
    Annotation annotation) {
  public Attribute with(String value) {
    return new Attribute(namespace, name, prefix, value);
  }

  public boolean names(Attribute attribute) {
    return name.equals(attribute.name()) && namespace.equals(attribute.namespace());
  }
}
