package dev.mcptt.xml.internal.tree;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an element held that its bound class has no property for. */
public final class Extras {
  /** Unknown children. */
  public final List<Node> elements = new ArrayList<>();

  /** Children that repeat an earlier one with another value. */
  public final List<Node> conflicts = new ArrayList<>();

  /**
   * Children bound to strings that came with attributes or elements, which a string cannot hold.
   */
  public final Map<LeafId, Node> leaves = new LinkedHashMap<>();

  public final List<Attribute> attributes = new ArrayList<>();

  /**
   * The folded names of the {@link Lost} elements that stood here when it was read, or below in a
   * child that has no place for them or occurs once.
   */
  public Set<String> lostNames = Set.of();

  /**
   * What a facade remembers about the children to find one quickly. A change to any of them drops
   * it, and no copy has it.
   */
  public @Nullable Object index;

  /** A removal left the element empty, and took it out of its body. No copy has this mark. */
  public boolean pruned;

  public String strayText = "";
  public @Nullable Scope scope;
  public Set<Fault> faults = Set.of();

  /**
   * Names a child bound to a string. One of a list goes by its text and not by its index, so that
   * editing the list never hands its attributes to another.
   */
  public record LeafId(ElementDecl decl, String text, int occurrence)
      implements Comparable<LeafId> {
    /** So that texts with one hash code do not make a table slow. */
    @Override
    public int compareTo(LeafId other) {
      int byText = text.compareTo(other.text);
      return byText != 0 ? byText : Integer.compare(occurrence, other.occurrence);
    }

    public static LeafId of(ElementDecl decl, String text, int occurrence) {
      return decl.repeats ? new LeafId(decl, text, occurrence) : new LeafId(decl, "", 0);
    }
  }

  public boolean isFaulty() {
    return !faults.isEmpty();
  }

  public Extras copy() {
    Extras copy = new Extras();
    copy.elements.addAll(elements);
    copy.conflicts.addAll(conflicts);
    copy.leaves.putAll(leaves);
    copy.attributes.addAll(attributes);
    copy.lostNames = lostNames;
    copy.strayText = strayText;
    copy.scope = scope;
    copy.faults = faults;

    return copy;
  }

  public boolean sameAs(Extras other) {
    return strayText.equals(other.strayText)
        && Node.sameAttributes(attributes, other.attributes)
        && Node.same(elements, other.elements)
        && Node.same(conflicts, other.conflicts)
        && Node.same(List.copyOf(leaves.values()), List.copyOf(other.leaves.values()));
  }

  /** Visits the children of an element that are bound to strings. */
  public static void forEachLeaf(Node parent, BiConsumer<LeafId, Node> visitor) {
    Map<LeafId, Integer> seen = new HashMap<>();
    for (Node child : parent.children) {
      if (child.decl != null && child.decl.type.leaf && !child.is(Node.CONFLICT)) {
        visitor.accept(
            LeafId.of(
                child.decl,
                child.text,
                seen.merge(LeafId.of(child.decl, child.text, 0), 1, Integer::sum) - 1),
            child);
      }
    }
  }

  /** Puts everything back into the tree of the element that held it. */
  public void restoreTo(Node node) {
    if (!leaves.isEmpty()) {
      forEachLeaf(
          node,
          (id, leaf) -> {
            Node dressed = leaves.get(id);
            if (dressed != null) {
              leaf.scope = dressed.scope;
              leaf.addAttributes(dressed.attributes);
              dressed.children.forEach(leaf::share);
            }
          });
    }
    node.addAttributes(attributes);
    conflicts.forEach(conflict -> node.add(conflict.copy()));
    elements.forEach(node::share);
    node.text += strayText;
    node.scope = scope;
    node.faults = faults;
  }

  /** Tells whether an element with this folded name still stands in what it holds unread. */
  public boolean hides(BodySchema schema, String folded) {
    return Stream.concat(
            elements.stream(),
            Stream.concat(conflicts.stream(), leaves.values().stream())
                .flatMap(known -> known.children.stream()))
        .anyMatch(element -> element.firstOwn(schema, folded::equals) != null);
  }

  /** Returns whether every unread element with this folded name is now gone. */
  public boolean removeLost(BodySchema schema, String folded) {
    elements.removeIf(element -> Lost.is(element, schema, folded) && XmlText.isBlank(element.tail));
    elements.replaceAll(element -> Lost.without(element, schema, folded));
    conflicts.replaceAll(element -> Lost.without(element, schema, folded));
    leaves.replaceAll((id, leaf) -> Lost.without(leaf, schema, folded));
    return !hides(schema, folded);
  }

  /** Drops what was part of a value that is about to be replaced. */
  public void forgetValue(boolean holdsText, Predicate<Node> holdsValue) {
    strayText = "";
    conflicts.clear();
    elements.removeIf(holdsValue);
    if (holdsText) {
      elements.replaceAll(
          element -> {
            Node untailed = element.copy();
            untailed.tail = "";
            return untailed;
          });
    }
  }
}
