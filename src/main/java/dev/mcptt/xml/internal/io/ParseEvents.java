package dev.mcptt.xml.internal.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.tree.Scope;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Builds the tree of one document from the parser's events. */
final class ParseEvents {
  private static final String[] INDENTS =
      IntStream.range(0, 40).mapToObj(n -> "\n" + " ".repeat(n)).toArray(String[]::new);

  // The first names are not told apart, which spares a small body the set.
  private static final int UNCOUNTED = 128;

  private final Characters document;
  private final Limits limits;
  private @Nullable Node root;
  private @Nullable Node open;
  // The child of the open element that ended last, whose tail any text is.
  private @Nullable Node ended;
  private int depth;
  // Text that comments have split; joined here so that many comments are not quadratic.
  private @Nullable StringBuilder pieces;

  private int namesSeen;
  private @Nullable Set<String> names;

  ParseEvents(Characters document, Limits limits, int depth) {
    this.document = document;
    this.limits = limits;
    this.depth = depth;
  }

  /** The innermost element that has not ended. */
  @Nullable Node open() {
    return open;
  }

  /** A DOM, if there is one, is given each event that has passed the limits. */
  Node run(XMLStreamReader in, boolean rootOnly, @Nullable Dom copy) throws XMLStreamException {
    while (in.hasNext() && !(rootOnly && root != null)) {
      switch (in.next()) {
        case XMLStreamConstants.START_ELEMENT -> start(in);
        case XMLStreamConstants.END_ELEMENT -> {
          joinPieces();
          ended = requireNonNull(open);
          open = ended.parent;
          depth--;
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text(in);
        case XMLStreamConstants.COMMENT -> remark(null, in.getText());
        case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
          count(in.getPITarget(), requireNonNullElse(open, new Node("", "")));
          remark(in.getPITarget(), in.getPIData());
        }
        case XMLStreamConstants.DTD ->
            throw Code.XML_DOCTYPE.refusal(
                in.getLocation().getLineNumber() + document.linesBefore(),
                in.getLocation().getColumnNumber(),
                "the body has a DOCTYPE; no MCPTT body needs one, and its entities could read files or exhaust memory");
        default -> {}
      }
      if (copy != null) {
        copy.add(in);
      }
    }
    return requireNonNull(root);
  }

  private void start(XMLStreamReader in) {
    joinPieces();
    ended = null;
    Node node = new Node(orEmpty(in.getNamespaceURI()), in.getLocalName());
    Location location = in.getLocation();
    node.line = location.getLineNumber() + document.linesBefore();
    node.column = location.getColumnNumber();
    String prefix = in.getPrefix();
    if (prefix != null && !prefix.isEmpty()) {
      node.prefix = prefix;
    }
    count(node.name, node);
    if (++depth > limits.get(Limit.DEPTH)) {
      throw breach(Limit.DEPTH, "levels of nested elements", node);
    }
    if (open == null) {
      root = node;
    } else {
      node.scope = open.scope;
      node.defaultNamespace = open.defaultNamespace;
      open.add(node);
    }
    open = node;
    if (in.getNamespaceCount() > 0) {
      declare(in, node);
    }
    int attributes = in.getAttributeCount();
    if (attributes > limits.get(Limit.ATTRIBUTES)) {
      throw breach(Limit.ATTRIBUTES, "attributes on " + Words.tag(node), node);
    }
    if (attributes == 1) {
      node.add(attribute(in, 0, node));
    } else if (attributes > 1) {
      List<Attribute> all = new ArrayList<>(attributes);
      for (int i = 0; i < attributes; i++) {
        all.add(attribute(in, i, node));
      }
      node.addAttributes(all);
    }
  }

  private Attribute attribute(XMLStreamReader in, int index, Node node) {
    count(in.getAttributeLocalName(index), node);
    return Attribute.of(
        orEmpty(in.getAttributeNamespace(index)),
        in.getAttributeLocalName(index),
        orEmpty(in.getAttributePrefix(index)),
        legal(in.getAttributeValue(index), node));
  }

  private void declare(XMLStreamReader in, Node node) {
    int count = in.getNamespaceCount();
    if (count > limits.get(Limit.NAMESPACES)) {
      throw breach(Limit.NAMESPACES, "namespace declarations on " + Words.tag(node), node);
    }
    Map<String, String> declared = null;
    for (int i = 0; i < count; i++) {
      String prefix = orEmpty(in.getNamespacePrefix(i));
      count(prefix, node);
      String namespace = legal(orEmpty(in.getNamespaceURI(i)), node);
      if (namespace.length() > limits.get(Limit.NAMESPACE_LENGTH)) {
        throw breach(
            Limit.NAMESPACE_LENGTH, "characters in a namespace name on " + Words.tag(node), node);
      }
      if (prefix.isEmpty()) {
        node.defaultNamespace = namespace;
      } else if (!namespace.isEmpty()) {
        declared = declared == null ? new HashMap<>(4) : declared;
        declared.put(prefix, namespace);
      }
    }
    if (declared != null) {
      node.scope = new Scope(node.scope, declared);
    }
  }

  private void count(String name, Node node) {
    if (name.length() > limits.get(Limit.NAME_LENGTH)) {
      throw breach(Limit.NAME_LENGTH, "characters in the name " + Words.quote(name), node);
    }
    if (++namesSeen > UNCOUNTED) {
      names = names == null ? new HashSet<>() : names;
      if (names.add(name) && names.size() > limits.get(Limit.NAMES)) {
        throw breach(Limit.NAMES, "different names", node);
      }
    }
  }

  private void remark(@Nullable String target, String text) {
    if (open != null) {
      int offset = (pieces != null ? pieces : ended != null ? ended.tail : open.text).length();
      open.remarks = open.remarks.isEmpty() ? new ArrayList<>(1) : open.remarks;
      open.remarks.add(new Node.Remark(open.children.size(), offset, target, text));
    }
  }

  private void text(XMLStreamReader in) {
    String more = text(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
    String earlier = ended != null ? ended.tail : requireNonNull(open).text;
    if (earlier.isEmpty()) {
      put(more);
    } else {
      pieces = (pieces == null ? new StringBuilder(earlier) : pieces).append(more);
    }
  }

  private String text(char[] chars, int start, int length) {
    String indent = indent(chars, start, length);
    if (indent != null) {
      return indent;
    }
    String text = new String(chars, start, length);
    for (int i = start; i < start + length; i++) {
      if (!XmlText.isOrdinary(chars[i])) {
        return legal(text, requireNonNull(open));
      }
    }
    return text;
  }

  private static @Nullable String indent(char[] chars, int start, int length) {
    if (length == 0 || length > INDENTS.length || chars[start] != '\n') {
      return null;
    }
    for (int i = 1; i < length; i++) {
      if (chars[start + i] != ' ') {
        return null;
      }
    }
    return INDENTS[length - 1];
  }

  private void put(String text) {
    if (ended != null) {
      ended.tail = text;
    } else {
      requireNonNull(open).text = text;
    }
  }

  private void joinPieces() {
    if (pieces != null) {
      put(pieces.toString());
      pieces = null;
    }
  }

  /** Woodstox lets some through (XML 1.1 controls, U+FFFF) that we could not write back. */
  private static String legal(String value, Node node) {
    int illegal = XmlText.firstIllegal(value);
    if (illegal >= 0) {
      throw Code.XML_CHARACTER.refusal(
          node.line,
          node.column,
          Words.tag(node)
              + " holds "
              + Words.codePoint(illegal)
              + ", which XML cannot hold (XML 1.0 2.2)");
    }
    return value;
  }

  private McpttXmlException breach(Limit limit, String what, Node node) {
    return LimitBreach.of(limit, limits, what, node.line, node.column);
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
