package dev.mcptt.xml.internal.binding;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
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
public record Cursor(@Nullable Cursor parent, Member member, Object value, int occurrence) {
  public static Cursor root(BodySchema schema, BoundElement bound) {
    return new Cursor(null, Member.root(schema, bound.getClass()), bound, 0);
  }

  /** An empty child of a name, which this element does not hold yet. */
  public Cursor detached(Step step) {
    Member child = step.target();
    return new Cursor(this, child, child.decl.type.leaf ? "" : child.boundType().create(), 0);
  }

  public BodySchema schema() {
    return member.schema;
  }

  public ElementDecl decl() {
    return member.decl;
  }

  public BoundElement bound() {
    return (BoundElement) value;
  }

  public @Nullable Extras extras() {
    return value instanceof BoundElement element ? BoundObjects.extras(element) : null;
  }

  /** The attributes and children that a leaf came with. */
  public @Nullable Node dressing() {
    Extras extras = parent == null ? null : parent.extras();
    return extras != null && value instanceof String text
        ? extras.leaves.get(Extras.LeafId.of(decl(), text, occurrence))
        : null;
  }

  public String path() {
    return (parent == null ? "" : parent.path()) + "/" + decl().name;
  }

  public boolean isSecret() {
    return decl().secret || (parent != null && parent.isSecret());
  }

  /** The root of its body. */
  public Cursor top() {
    return parent == null ? this : parent.top();
  }

  /** The children of one declaration of this element's own type. */
  public List<Cursor> children(ElementDecl child) {
    return children(member.child(child));
  }

  List<Cursor> children(Member child) {
    Property property = child.property();
    Object raw = property.raw(bound());
    if (raw == null) {
      return List.of();
    }
    if (!property.isList()) {
      return List.of(new Cursor(this, child, raw, 0));
    }
    Extras extras = extras();
    Map<Object, Integer> seen =
        child.decl.type.leaf && extras != null && !extras.leaves.isEmpty() ? new HashMap<>() : null;
    List<?> items = (List<?>) raw;
    List<Cursor> children = new ArrayList<>(items.size());
    for (Object item : items) {
      if (property.itemType().isInstance(item)) {
        children.add(
            new Cursor(
                this, child, item, seen == null ? 0 : seen.merge(item, 1, Integer::sum) - 1));
      }
    }
    return children;
  }

  public @Nullable Cursor first(@Nullable ElementDecl child) {
    return child == null ? null : first(member.child(child));
  }

  @Nullable Cursor first(Member child) {
    Object item = child.property().first(bound());
    return item == null ? null : new Cursor(this, child, item, 0);
  }

  boolean holds(ElementDecl child) {
    return member.child(child).property().first(bound()) != null;
  }

  public @Nullable Cursor anyExt() {
    return first(decl().type.anyExt);
  }

  public Cursor firstOrNew(ElementDecl child) {
    Cursor first = first(child);
    return first != null ? first : append(member.child(child), "");
  }

  /** Adds a child: the bound object that is given, or else a new one, or the text of a leaf. */
  Cursor append(Member child, Object content) {
    Object item =
        content instanceof BoundElement || child.decl.type.leaf
            ? child.property().itemType().cast(content)
            : child.boundType().create();
    child.property().add(bound(), item);
    return new Cursor(this, child, item, 0);
  }

  /** The declaration of a child that stands here and not in the anyExt. */
  public @Nullable ElementDecl direct(String name) {
    Member direct = member.step(name).direct();
    return direct == null ? null : direct.decl;
  }
}
