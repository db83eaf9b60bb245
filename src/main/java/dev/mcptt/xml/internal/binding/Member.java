package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.syntax.Namespaces;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A declaration together with the field and the class that it is bound to. What lies below it is
 * resolved on first use, and threads that race resolve the same.
 */
public final class Member {
  private static final Map<ElementDecl, Member> KNOWN = new ConcurrentHashMap<>();

  /** The parts of Normal/Encrypted content. */
  record Wrapping(Step value, @Nullable Member encryptedData, AttributeDecl type) {}

  public final ElementDecl decl;
  final BodySchema schema;

  // The name that its bound class knows it by.
  final String boundNamespace;
  final String boundName;

  private final @Nullable Property property;
  private final @Nullable BoundType boundType;
  private final @Nullable Member[] children;
  private final Property[] attributes;
  private final Map<String, Step> steps = new ConcurrentHashMap<>(0);
  private @Nullable Wrapping wrapping;

  private Member(BodySchema schema, ElementDecl decl, @Nullable Property property, Class<?> type) {
    this.schema = schema;
    this.decl = decl;
    this.boundNamespace = schema.shape().sharedNamespace(decl);
    this.boundName = schema.shape().sharedName(decl);
    this.property = property;
    this.boundType = decl.type.leaf ? null : BoundType.of(type);
    this.children = new Member[decl.type.children.size()];
    this.attributes = new Property[decl.type.attributes.size()];
    for (int i = 0; i < attributes.length; i++) {
      attributes[i] = boundType().attribute(decl.type.attributes.get(i));
    }
  }

  static Member root(BodySchema schema, Class<?> bound) {
    Member known = KNOWN.get(schema.root());
    if (known != null) {
      return known;
    }
    JaxbPresence.require();
    return shared(new Member(schema, schema.root(), null, bound));
  }

  /** One for each declaration, or a list within a list would make them without end. */
  private static Member shared(Member made) {
    Member earlier = KNOWN.putIfAbsent(made.decl, made);
    return earlier != null ? earlier : made;
  }

  /** The field of its parent that holds it. */
  Property property() {
    return requireNonNull(property);
  }

  BoundType boundType() {
    return requireNonNull(boundType);
  }

  /** For a declaration of this element's own type, or for its namesake in the anyExt. */
  Member child(ElementDecl child) {
    Member known = child.index < children.length ? children[child.index] : null;
    return known != null && known.decl == child ? known : resolve(child);
  }

  private Member resolve(ElementDecl child) {
    ElementDecl own = requireNonNull(decl.type.child(child.namespace, child.name), child.name);
    Property field =
        boundType().element(schema.shape().sharedNamespace(own), schema.shape().sharedName(own));
    Member member = shared(new Member(schema, own, field, field.itemType()));
    children[own.index] = member;
    return member;
  }

  @SuppressWarnings("ReferenceEquality") // It is one of these very ones.
  Property attribute(AttributeDecl attribute) {
    int index = 0;
    while (decl.type.attributes.get(index) != attribute) {
      index++;
    }
    return attributes[index];
  }

  public AttributeDecl attributeDecl(String name) {
    for (AttributeDecl attribute : decl.type.attributes) {
      if (attribute.name().equals(name)) {
        return attribute;
      }
    }
    throw new IllegalArgumentException("<" + decl.name + "> has no attribute " + name);
  }

  /** Where the children of a name stand. A name that has no place is not remembered. */
  public Step step(String name) {
    Step known = steps.get(name);
    if (known != null) {
      return known;
    }
    ElementDecl anyExt = decl.type.anyExt;
    String own = schema.shape().ownName(name);
    ElementDecl direct = lookUp(decl.type, own);
    ElementDecl extension = anyExt == null ? null : lookUp(anyExt.type, own);
    Step step =
        new Step(
            this,
            own,
            direct == null ? null : child(direct),
            extension == null ? null : child(requireNonNull(anyExt)).child(extension));
    if (direct != null || extension != null) {
      steps.put(name, step);
    }
    return step;
  }

  /** A prefix tells namesakes apart. */
  private @Nullable ElementDecl lookUp(ElementType type, String name) {
    if (name.indexOf(':') < 0) {
      ElementDecl child = type.child(name);
      return child != null && child.name.equals(name) ? child : null;
    }
    for (ElementDecl child : type.children) {
      if (name.equals(schema.prefixes().get(child.namespace) + ":" + child.name)) {
        return child;
      }
    }
    return null;
  }

  Wrapping wrapping() {
    Wrapping known = wrapping;
    if (known == null) {
      ElementDecl data = decl.type.child(Namespaces.ENCRYPTION, "EncryptedData");
      known =
          new Wrapping(
              step(requireNonNull(decl.wrapper)),
              data == null ? null : child(data),
              attributeDecl("type"));
      wrapping = known;
    }
    return known;
  }
}
