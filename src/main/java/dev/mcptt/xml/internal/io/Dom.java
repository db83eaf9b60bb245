package dev.mcptt.xml.internal.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Reads and writes with Woodstox the DOM that the JDK's signatures need. Making the JDK's parser or
 * transformer costs more than a signature does.
 */
public final class Dom {
  private static final DOMImplementation JDK = JdkXml.dom();
  private static final byte[] DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>".getBytes(US_ASCII);

  private final Document document = newDocument();
  private Node open = document;

  Dom() {}

  public static Document newDocument() {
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

  /** For a document of elements and text, whose declarations are among its attributes. */
  public static byte[] write(Element root) {
    try {
      Output output = Output.after(DECLARATION);
      write(root, output.xml);
      return output.finish();
    } catch (XMLStreamException impossible) {
      throw Output.failure(impossible);
    }
  }

  private static void write(Element element, XMLStreamWriter out) throws XMLStreamException {
    out.writeStartElement(element.getTagName());
    if (element.hasAttributes()) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        out.writeAttribute(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
      }
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.ELEMENT_NODE) {
        write((Element) child, out);
      } else {
        out.writeCharacters(child.getNodeValue());
      }
    }
    out.writeEndElement();
  }
}
