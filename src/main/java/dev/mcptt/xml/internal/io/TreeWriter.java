package dev.mcptt.xml.internal.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.Supplied;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes a normalised tree in the one form. An instance writes one document. */
public final class TreeWriter {
  private static final byte[] DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(US_ASCII);

  private final XMLStreamWriter out;
  private final Prefixes prefixes;
  private final Layout layout;
  private final Limits limits;
  private long declared;

  private TreeWriter(Output output, BodySchema schema, Layout layout, Limits limits) {
    this.out = output.xml;
    this.prefixes = new Prefixes(schema);
    this.layout = layout;
    this.limits = limits;
  }

  public static byte[] document(Node root, BodySchema schema, Layout layout, Limits limits) {
    try {
      Output output = Output.after(DECLARATION);
      TreeWriter writer = new TreeWriter(output, schema, layout, limits);
      writer.element(root, writer.prefixes.forRoot(root), "", layout.indent() ? 0 : -1);
      output.xml.writeCharacters("\n");
      return output.finish();
    } catch (XMLStreamException impossible) {
      throw Output.failure(impossible);
    }
  }

  /** The markup inside an element, for a reader who has the element's namespace as the default. */
  public static byte[] content(Node parent, BodySchema schema, Limits limits) {
    try {
      Output output = Output.after(new byte[0]);
      new TreeWriter(output, schema, Layout.COMPACT, limits).content(parent, parent.namespace, -1);
      return output.finish();
    } catch (XMLStreamException impossible) {
      throw Output.failure(impossible);
    }
  }

  /** Writes one element; a negative level means that no white space may be added inside. */
  private void element(Node node, Map<String, String> hoisted, String outerDefault, int level)
      throws XMLStreamException {
    boolean plain = prefixes.isPlain(node);
    String prefix = plain ? null : prefixes.ownPrefixInForce(node);
    Map<String, String> wanted = plain || prefix != null ? Map.of() : prefixes.wanted(node);
    boolean unprefixed = plain || prefixes.isUnprefixed(node);
    if (!unprefixed && prefix == null) {
      prefix = prefixes.choose(node.namespace, node.prefix, wanted);
    }
    out.writeStartElement(unprefixed ? node.name : prefix + ":" + node.name);
    String innerDefault =
        unprefixed ? node.namespace : node.is(Node.VERBATIM) ? node.defaultNamespace : outerDefault;
    if (!innerDefault.equals(outerDefault)) {
      declare("xmlns", innerDefault, node);
    }
    Map<String, String> shadowed =
        hoisted.isEmpty() && wanted.isEmpty() ? Map.of() : declareAll(hoisted, wanted, node);
    Node bare = bareValue(node);
    for (int i = 0; i < node.attributes.size(); i++) {
      Attribute attribute = node.attributes.get(i);
      if (bare == null
          || !(attribute.name().equals("type")
              && attribute.value().equals("Normal")
              && attribute.namespace().isEmpty())) {
        out.writeAttribute(
            attribute.namespace().isEmpty()
                ? attribute.name()
                : prefixes.choose(attribute.namespace(), attribute.prefix(), wanted)
                    + ":"
                    + attribute.name(),
            legal(attribute.value(), node));
      }
    }
    content(bare != null ? bare : node, innerDefault, level);
    out.writeEndElement();
    if (!shadowed.isEmpty()) {
      shadowed.forEach(prefixes::bind);
    }
  }

  private Map<String, String> declareAll(
      Map<String, String> hoisted, Map<String, String> wanted, Node node)
      throws XMLStreamException {
    Map<String, String> all = new TreeMap<>(hoisted);
    all.putAll(wanted);
    Map<String, String> shadowed = new HashMap<>();
    for (Map.Entry<String, String> binding : all.entrySet()) {
      String before = prefixes.bind(binding.getKey(), binding.getValue());
      if (!before.equals(binding.getValue())) {
        shadowed.put(binding.getKey(), before);
        declare("xmlns:" + binding.getKey(), binding.getValue(), node);
      }
    }
    return shadowed;
  }

  private void declare(String name, String namespace, Node node) throws XMLStreamException {
    // One long declaration in the input can be needed on each of many elements of the output.
    declared += namespace.length();
    if (declared > limits.get(Limit.BYTES)) {
      throw LimitBreach.of(Limit.BYTES, limits, "bytes of namespace declarations in the output");
    }
    out.writeAttribute(name, legal(namespace, node));
  }

  private void content(Node node, String innerDefault, int level) throws XMLStreamException {
    int remark = text(node, 0, node.text, 0);
    boolean indent =
        level >= 0
            && node.decl != null
            && node.decl.wrapper == null
            && node.decl.type.text == null
            && node.text.isEmpty();
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (indent) {
        newLine(level + 1);
      }
      element(child, Map.of(), innerDefault, indent ? level + 1 : -1);
      remark = text(node, i + 1, child.tail, remark);
    }
    if (indent && !node.children.isEmpty()) {
      newLine(level);
    }
  }

  /** Writes the text after so many children, and returns the first remark that is still to come. */
  private int text(Node node, int children, String text, int firstRemark)
      throws XMLStreamException {
    List<Node.Remark> remarks = node.is(Node.VERBATIM) ? node.remarks : List.of();
    int from = 0;
    int next = firstRemark;
    for (; next < remarks.size() && remarks.get(next).children() == children; next++) {
      Node.Remark remark = remarks.get(next);
      // Decrypting may have shortened the text.
      int to = Math.min(remark.offset(), text.length());
      out.writeCharacters(legal(text.substring(from, to), node));
      from = to;
      if (remark.target() == null) {
        out.writeComment(legal(remark.text(), node));
      } else {
        out.writeProcessingInstruction(remark.target(), legal(remark.text(), node));
      }
    }
    if (from < text.length()) {
      out.writeCharacters(legal(text.substring(from), node));
    }
    return next;
  }

  private void newLine(int level) throws XMLStreamException {
    out.writeCharacters("\n" + "  ".repeat(level));
  }

  /** The wrapper whose text stands directly in the element, if it goes without one. */
  private @Nullable Node bareValue(Node node) {
    ElementDecl decl = node.decl;
    if (decl == null
        || decl.wrapper == null
        || !node.text.isEmpty()
        || !(layout.bareValues() || decl.bare == ElementDecl.Bare.PREFERRED)) {

      return null;
    }
    Node inner = node;
    while (inner.children.size() == 1 && saysNothingInAttributes(inner.children.get(0))) {
      inner = inner.children.get(0);
    }
    ElementDecl wrapper = decl.wrapped();
    boolean inPlace =
        inner.parent == node
            || (wrapper.extension && inner.parent != null && inner.parent.parent == node);
    boolean hasText = !XmlText.isBlank(inner.text) || decl.bare != ElementDecl.Bare.NEVER;
    return inner.decl == wrapper
            && inPlace
            && inner.children.isEmpty()
            && hasText
            && (!wrapper.extension || requireNonNull(inner.parent).text.isEmpty())
        ? inner
        : null;
  }

  private static boolean saysNothingInAttributes(Node node) {
    for (Attribute attribute : node.attributes) {
      AttributeDecl decl = node.decl == null ? null : node.decl.type.attribute(attribute);
      if (decl == null || decl.supplied() != Supplied.EMPTY || !attribute.value().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static String legal(String text, Node node) {
    int illegal = XmlText.firstIllegal(text);
    if (illegal >= 0) {
      throw Findings.refusal(
          Code.XML_CHARACTER,
          node,
          "cannot encode: "
              + Words.tag(node)
              + " holds "
              + Words.codePoint(illegal)
              + ", which XML cannot hold (XML 1.0 2.2)");
    }
    return text;
  }
}
