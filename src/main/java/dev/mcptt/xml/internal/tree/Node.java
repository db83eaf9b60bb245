package dev.mcptt.xml.internal.tree;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.Namespaces;
import dev.mcptt.xml.internal.syntax.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One element. Text before the first child is its {@link #text}; text after a child is that child's
 * {@link #tail}. An element that the schema does not describe has no {@link #decl}, and is never
 * changed once a body holds it, so that bodies and threads can share it.
 */
public final class Node {

  /** It repeats an earlier sibling with another value. */
  public static final int CONFLICT = 1;

  /** It, or a child, has an error that normalising does not mend and that was reported. */
  public static final int REPORTED = 2;

  /** Its content is a plaintext, which may lack the wrapper. */
  public static final int DECRYPTED = 4;

  /** It is a piece of another document, written with the comments and namespaces it came with. */
  public static final int VERBATIM = 8;

  /**
   * A comment, or with a target an instruction, at an offset in the text after so many children.
   */
  public record Remark(int children, int offset, @Nullable String target, String text) {}

  private static final List<Attribute> ONLY_NORMAL = List.of(Attribute.NORMAL);

  public String namespace;
  public String name;
  public String prefix = "";
  public String defaultNamespace = "";
  public List<Remark> remarks = List.of();
  public String text = "";
  public String tail = "";
  public @Nullable Node parent;
  public @Nullable ElementDecl decl;
  public @Nullable Scope scope;
  public List<Node> children = List.of();

  /** Never changed in place, so that elements can share a list. */
  public List<Attribute> attributes = List.of();

  /**
   * The faults that it or its leaves were read with, which writing lets through. Never changed in
   * place.
   */
  public Set<Fault> faults = Set.of();

  public int line;
  public int column;
  private int flags;

  public Node(String namespace, String name) {
    this.namespace = namespace;
    this.name = name;
  }

  public Node(ElementDecl decl) {
    this(decl.namespace, decl.name);
    this.decl = decl;
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  public void mark(int flag) {
    flags |= flag;
  }

  /** Marks it and all below it, and takes back any namespace that the pass gave its content. */
  public void keepVerbatim() {
    mark(VERBATIM);
    for (Node child : children) {
      child.namespace = child.prefix.isEmpty() ? child.defaultNamespace : child.namespace;
      child.keepVerbatim();
    }
  }

  /** The declaration of an element that is known to have one. */
  public ElementDecl declared() {
    return requireNonNull(decl);
  }

  /** Gives the element the name that the schema spells. */
  public void identifyAs(ElementDecl declaration) {
    decl = declaration;
    namespace = declaration.namespace;
    name = declaration.name;
  }

  public Node add(Node child) {
    child.parent = this;
    share(child);
    return child;
  }

  /** Appends a child that other trees hold too, and so leaves it untouched. */
  public void share(Node child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    children.add(child);
  }

  /** Appends a new child that stands where this element stands in the input. */
  public Node create(ElementDecl declaration) {
    Node child = new Node(declaration);
    child.line = line;
    child.column = column;

    return add(child);
  }

  public void removeChildren(Predicate<Node> which) {
    if (!children.isEmpty()) {
      children.removeIf(which);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal one only misses the shared list.
  public void add(Attribute attribute) {
    addAttributes(attribute == Attribute.NORMAL ? ONLY_NORMAL : List.of(attribute));
  }

  public void addAttributes(List<Attribute> more) {
    if (!more.isEmpty()) {
      attributes =
          attributes.isEmpty()
              ? List.copyOf(more)
              : Stream.concat(attributes.stream(), more.stream()).toList();
    }
  }

  public void replaceAttribute(int index, Attribute attribute) {
    List<Attribute> changed = new ArrayList<>(attributes);
    changed.set(index, attribute);
    attributes = List.copyOf(changed);
  }

  public void removeAttributes(Predicate<Attribute> which) {
    if (!attributes.isEmpty()) {
      List<Attribute> kept = new ArrayList<>(attributes);
      kept.removeIf(which);
      attributes = List.copyOf(kept);
    }
  }

  /** Tells whether it has an attribute without a namespace of this name, in any letter case. */
  public boolean hasAttributeSpelled(String attributeName) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).isSpelled(attributeName)) {
        return true;
      }
    }
    return false;
  }

  /** The value of an attribute without a namespace. */
  public @Nullable String attribute(String attributeName) {
    return attribute("", attributeName);
  }

  public @Nullable String attribute(String attributeNamespace, String attributeName) {
    for (int i = 0; i < attributes.size(); i++) {
      Attribute attribute = attributes.get(i);
      if (attribute.name().equals(attributeName)
          && attribute.namespace().equals(attributeNamespace)) {
        return attribute.value();
      }
    }
    return null;
  }

  /** Sets an attribute without a namespace, or removes it for null. */
  public void setAttribute(String attributeName, @Nullable String value) {
    removeAttributes(old -> old.isSpelled(attributeName));
    if (value != null) {
      add(Attribute.of("", attributeName, "", value));
    }
  }

  /** The first identified child of that name, here or in the anyExt. */
  public @Nullable Node find(String childName) {
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      if (child.decl != null) {
        Node found =
            child.name.equals(childName)
                ? child
                : child.decl.isAnyExt ? child.find(childName) : null;
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** The identified children of that name. */
  public List<Node> findAll(String childName) {
    return children.stream()
        .filter(child -> child.decl != null && child.name.equals(childName))
        .toList();
  }

  /** Visits this element and every identified one below it, parents first. */
  public void visitKnown(Consumer<Node> visitor) {
    visitor.accept(this);
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).decl != null) {
        children.get(i).visitKnown(visitor);
      }
    }
  }

  /**
   * Tells whether it is EncryptedData as the schema spells it, as each one in its place is after
   * the pass.
   */
  public boolean isEncryptedData() {
    return name.equals("EncryptedData") && namespace.equals(Namespaces.ENCRYPTION);
  }

  public @Nullable Node encryptedData() {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).isEncryptedData()) {
        return children.get(i);
      }
    }
    return null;
  }

  /** Tells whether a known element holds anything that may use the prefixes in force. */
  public boolean needsScope() {
    if (scope == null) {
      return false;
    }
    for (int i = 0; i < attributes.size(); i++) {
      if (declared().type.attribute(attributes.get(i)) == null) {
        return true;
      }
    }
    return declared().type.verbatim || (declared().wrapper != null && encryptedData() != null);
  }

  /** All text directly inside the element, joined. */
  public String ownText() {
    StringBuilder joined = null;
    for (int i = 0; i < children.size(); i++) {
      String more = children.get(i).tail;
      if (!more.isEmpty()) {
        joined = (joined == null ? new StringBuilder(text) : joined).append(more);
      }
    }
    return joined == null ? text : joined.toString();
  }

  public Node copy() {
    Node copy = shallowCopy();
    for (int i = 0; i < children.size(); i++) {
      copy.add(children.get(i).copy());
    }
    return copy;
  }

  /** A copy without children. */
  public Node shallowCopy() {
    Node copy = new Node(namespace, name);
    copy.prefix = prefix;
    copy.defaultNamespace = defaultNamespace;
    copy.remarks = remarks;
    copy.text = text;
    copy.tail = tail;
    copy.decl = decl;
    copy.scope = scope;
    copy.flags = flags;
    copy.faults = faults;
    copy.line = line;
    copy.column = column;
    copy.attributes = attributes;

    return copy;
  }

  /** Compares names, attributes, text and children; not prefixes or positions. */
  public boolean sameAs(Node other) {
    return name.equals(other.name)
        && namespace.equals(other.namespace)
        && text.equals(other.text)
        && sameAttributes(attributes, other.attributes)
        && same(children, other.children);
  }

  static boolean same(List<Node> left, List<Node> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      if (!left.get(i).sameAs(right.get(i)) || !left.get(i).tail.equals(right.get(i).tail)) {
        return false;
      }
    }
    return true;
  }

  public static boolean sameAttributes(List<Attribute> left, List<Attribute> right) {
    return left.size() == right.size()
        && left.stream().allMatch(one -> right.stream().anyMatch(one::sameAs));
  }

  /** Tells whether elements hide or split the text, so that it is no single value. */
  public static boolean obscure(String text, List<Node> children) {
    return !children.isEmpty()
        && (XmlText.isBlank(text) ? 0 : 1)
                + children.stream().filter(child -> !XmlText.isBlank(child.tail)).count()
            != 1;
  }

  /**
   * This element or the first below it that is in one of the body's namespaces and has a wanted
   * folded name.
   */
  public @Nullable Node firstOwn(BodySchema schema, Predicate<String> wanted) {
    if (!schema.mayBeOwn(namespace)) {
      return null;
    }
    if (!name.equals("anyExt") && wanted.test(ElementType.fold(name))) {
      return this;
    }
    for (int i = 0; i < children.size(); i++) {
      Node found = children.get(i).firstOwn(schema, wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Tells whether it is inside an element in which nothing is encrypted. */
  public boolean isBelowClear() {
    return parent != null && ((parent.decl != null && parent.decl.clear) || parent.isBelowClear());
  }

  /** Drops layout, and joins any other text in front of the children. */
  public void gatherText() {
    boolean inTails = false;
    for (int i = 0; i < children.size() && !inTails; i++) {
      inTails = !XmlText.isBlank(children.get(i).tail);
    }
    if (inTails || !text.isEmpty()) {
      text = XmlText.trim(inTails ? ownText() : text);
    }
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      // Not written unless it changes: when encoding, other threads may share the child.
      if (!child.tail.isEmpty()) {
        child.tail = "";
      }
    }
  }
}
