package dev.mcptt.xml.internal.io;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Builds from Woodstox's events the DOM that the JDK verifies. Starting the JDK's own parser costs
 * more than a signature does.
 */
final class Dom {
  private static final DOMImplementation JDK = JdkXml.dom();

  private final Document document = newDocument();
  private Node open = document;

  Dom() {}

  private static Document newDocument() {
    Document document = JDK.createDocument(null, null, null);
    // Every name comes from a parser, from the JDK or from us.
    document.setStrictErrorChecking(false);
    return document;
  }

  /** Keeps all that canonicalisation can see: declarations, comments and instructions too. */
  void add(XMLStreamReader in) {
    switch (in.getEventType()) {
      case XMLStreamConstants.START_ELEMENT -> open = open.appendChild(element(in));
      case XMLStreamConstants.END_ELEMENT -> open = open.getParentNode();
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
          open.appendChild(document.createTextNode(in.getText()));
      case XMLStreamConstants.COMMENT -> open.appendChild(document.createComment(in.getText()));
      case XMLStreamConstants.PROCESSING_INSTRUCTION ->
          open.appendChild(document.createProcessingInstruction(in.getPITarget(), in.getPIData()));
      default -> {}
    }
  }

  Element root() {
    // Text around CDATA comes in pieces, of which the JDK would read only the first.
    document.normalize();
    return document.getDocumentElement();
  }

  private Element element(XMLStreamReader in) {
    Element element =
        document.createElementNS(
            orNull(in.getNamespaceURI()), qualified(in.getPrefix(), in.getLocalName()));
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      String prefix = orNull(in.getNamespacePrefix(i));
      String namespace = in.getNamespaceURI(i);
      element.setAttributeNS(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI,
          prefix == null ? "xmlns" : "xmlns:" + prefix,
          namespace == null ? "" : namespace);
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      element.setAttributeNS(
          orNull(in.getAttributeNamespace(i)),
          qualified(in.getAttributePrefix(i), in.getAttributeLocalName(i)),
          in.getAttributeValue(i));
    }
    return element;
  }

  private static String qualified(@Nullable String prefix, String name) {
    return orNull(prefix) == null ? name : prefix + ":" + name;
  }

  private static @Nullable String orNull(@Nullable String text) {
    return text == null || text.isEmpty() ? null : text;
  }
}
