package dev.mcptt.xml.body;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.binding.Fitting;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element that no schema describes, such as a vendor's. Immutable. */
public final class UnknownElement {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9._-]*");

  // Children are joined on first use, so that adding them one by one takes linear time.
  private volatile @Nullable Node joined;
  private final @Nullable UnknownElement withoutLast;
  private final @Nullable Node last;

  UnknownElement(Node node) {
    this(null, null);
    joined = node;
  }

  private UnknownElement(@Nullable UnknownElement withoutLast, @Nullable Node last) {
    this.withoutLast = withoutLast;
    this.last = last;
  }

  Node node() {
    Node known = joined;
    if (known == null) {
      Deque<Node> added = new ArrayDeque<>();
      UnknownElement first = this;
      for (; first.joined == null; first = requireNonNull(first.withoutLast)) {
        added.push(requireNonNull(first.last));
      }
      known = first.node().copy();
      for (Node child : added) {
        known.add(child.copy());
      }
      joined = known;
    }
    return known;
  }

  /**
   * Returns an element with text. A prefix in the name is used when it is written.
   *
   * @throws IllegalArgumentException if the name is not an XML name in ASCII, or XML cannot hold
   *     the text
   */
  public static UnknownElement of(QName name, String text) {
    check(name, text);
    Node node = new Node(name.getNamespaceURI(), name.getLocalPart());
    node.prefix = name.getPrefix();
    node.text = text;
    return new UnknownElement(node);
  }

  static void check(QName name, String text) {
    String namespace = name.getNamespaceURI();
    boolean badPrefix =
        !name.getPrefix().isEmpty()
            && (!NAME.matcher(name.getPrefix()).matches()
                || name.getPrefix().toLowerCase(Locale.ROOT).startsWith("xml"));
    if (!NAME.matcher(name.getLocalPart()).matches()
        || badPrefix
        || name.getLocalPart().equals("xmlns")
        || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        || namespace.equals(XMLConstants.XML_NS_URI)) {
      throw new IllegalArgumentException(
          Words.quote(name.toString()) + " is not a name that can be written");
    }
    Fitting.text(
        SimpleType.of(Primitive.STRING),
        false,
        true,
        () -> Words.tag(name.getLocalPart()),
        namespace + text);
  }

  /** Returns a copy with an attribute added or replaced. */
  public UnknownElement withAttribute(QName name, String value) {
    check(name, value);
    Node copy = node().copy();
    copy.removeAttributes(
        old ->
            old.name().equals(name.getLocalPart())
                && old.namespace().equals(name.getNamespaceURI()));
    copy.add(new Attribute(name.getNamespaceURI(), name.getLocalPart(), name.getPrefix(), value));
    return new UnknownElement(copy);
  }

  /** Returns a copy with one more child. */
  public UnknownElement withChild(UnknownElement child) {
    return new UnknownElement(this, child.detached());
  }

  Node detached() {
    Node copy = node().copy();
    copy.tail = "";
    return copy;
  }

  /** Returns its name and namespace. */
  public QName name() {
    return new QName(node().namespace, node().name, node().prefix);
  }

  /** Returns the text directly inside it, white space included. */
  public String text() {
    return node().ownText();
  }

  /** Returns its attributes. */
  public Map<QName, String> attributes() {
    return byName(node().attributes);
  }

  static Map<QName, String> byName(List<Attribute> attributes) {
    Map<QName, String> map = new LinkedHashMap<>();
    attributes.forEach(
        attribute ->
            map.put(
                new QName(attribute.namespace(), attribute.name(), attribute.prefix()),
                attribute.value()));
    return Collections.unmodifiableMap(map);
  }

  /** Returns its child elements. */
  public List<UnknownElement> children() {
    return node().children.stream().map(UnknownElement::new).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnknownElement element && node().sameAs(element.node());
  }

  @Override
  public int hashCode() {
    return Objects.hash(node().namespace, node().name, node().text);
  }

  /** Returns its name and no content, which might be secret. */
  @Override
  public String toString() {
    return name().toString();
  }
}
