package dev.mcptt.xml.internal.binding;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.model.AttributeDecl;
import dev.mcptt.xml.internal.model.BodySchema;
import dev.mcptt.xml.internal.model.ElementDecl;
import dev.mcptt.xml.internal.model.ElementType;
import dev.mcptt.xml.internal.model.Extras;
import dev.mcptt.xml.internal.model.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One element of a body of bound objects, with its declaration and its place.
 *
 * @param value a bound object, or the text of a leaf
 * @param occurrence how many earlier siblings of a leaf have the same name and text
 */
public record Cursor(
    BodySchema schema, @Nullable Cursor parent, ElementDecl decl, Object value, int occurrence) {
  public static Cursor root(BodySchema schema, BoundElement bound) {
    return new Cursor(schema, null, schema.root(), bound, 0);
  }

  public BoundElement bound() {
    return (BoundElement) value;
  }

  public BoundType boundType() {
    return BoundType.of(value.getClass());
  }

  public @Nullable Extras extras() {
    return value instanceof BoundElement element ? BoundObjects.extras(element) : null;
  }

  /** The attributes and children that a leaf came with. */
  public @Nullable Node dressing() {
    Extras extras = parent == null ? null : parent.extras();
    return extras != null && value instanceof String text
        ? extras.leaves.get(Extras.LeafId.of(decl, text, occurrence))
        : null;
  }

  public String path() {
    return (parent == null ? "" : parent.path()) + "/" + decl.name;
  }

  public boolean isSecret() {
    return decl.secret || (parent != null && parent.isSecret());
  }

  /** The children of one declaration of this element's own type. */
  public List<Cursor> children(ElementDecl child) {
    Property property = boundType().element(child);
    if (!property.isList()) {
      Object only = property.raw(bound());
      return only == null ? List.of() : List.of(new Cursor(schema, this, child, only, 0));
    }
    Extras extras = extras();
    Map<Object, Integer> seen =
        child.type.leaf && extras != null && !extras.leaves.isEmpty() ? new HashMap<>() : null;
    List<Cursor> children = new ArrayList<>();
    for (Object item : property.values(bound())) {
      children.add(
          new Cursor(
              schema, this, child, item, seen == null ? 0 : seen.merge(item, 1, Integer::sum) - 1));
    }
    return children;
  }

  public @Nullable Cursor first(@Nullable ElementDecl child) {
    List<Cursor> children = child == null ? List.of() : children(child);
    return children.isEmpty() ? null : children.get(0);
  }

  public @Nullable Cursor anyExt() {
    return first(decl.type.anyExt);
  }

  public Cursor firstOrNew(ElementDecl child) {
    Cursor first = first(child);
    return first != null ? first : append(child, "");
  }

  /** Adds a child; the text is used if it is a leaf. */
  public Cursor append(ElementDecl child, String text) {
    Property property = boundType().element(child);
    Object item = child.type.leaf ? text : BoundType.of(property.itemType()).create();
    property.add(bound(), item);
    return new Cursor(schema, this, child, item, 0);
  }

  /** The declaration that a step of a path names in a type; a prefix tells namesakes apart. */
  public @Nullable ElementDecl lookUp(ElementType type, String step) {
    int colon = step.indexOf(':');
    if (colon < 0) {
      ElementDecl child = type.child(step);
      return child != null && child.name.equals(step) ? child : null;
    }
    return type.children.stream()
        .filter(child -> step.equals(schema.prefixes().get(child.namespace) + ":" + child.name))
        .findFirst()
        .orElse(null);
  }

  public @Nullable ElementDecl direct(String step) {
    return lookUp(decl.type, step);
  }

  public @Nullable ElementDecl extension(String step) {
    return decl.type.anyExt == null ? null : lookUp(decl.type.anyExt.type, step);
  }

  public AttributeDecl attributeDecl(String name) {
    for (AttributeDecl attribute : decl.type.attributes) {
      if (attribute.name().equals(name)) {
        return attribute;
      }
    }
    throw new IllegalArgumentException("<" + decl.name + "> has no attribute " + name);
  }

  /** The declaration of a child that stands here or in the anyExt. */
  public ElementDecl childDecl(String step) {
    ElementDecl direct = direct(step);
    ElementDecl child = direct != null ? direct : extension(step);
    if (child == null) {
      throw new IllegalArgumentException("<" + decl.name + "> has no child " + step);
    }
    return child;
  }
}
