package dev.mcptt.xml.testing;

import dev.mcptt.xml.body.BodyKind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * The schemas of one kind as DOM trees. It shares nothing with the library's reader, so each checks
 * the other.
 */
final class Xsd {
  private static final String HINTS = "urn:x-mcptt-xml:hint";

  private final Map<String, Element> globals = new HashMap<>();
  final Element root;

  Xsd(BodyKind kind) {
    root =
        children(read(kind.id() + ".xsd"), "element").stream()
            .filter(element -> !hint(element, "root").isEmpty())
            .findFirst()
            .orElseThrow();
  }

  private Element read(String file) {
    Element schema = parse(Fixtures.resource("xsd/" + file)).getDocumentElement();

    children(schema, "*")
        .forEach(
            global ->
                globals.put(
                    global.getLocalName()
                        + " "
                        + hint(schema, "prefix")
                        + ":"
                        + global.getAttribute("name"),
                    global));
    children(schema, "import").forEach(imported -> read(imported.getAttribute("schemaLocation")));
    return schema;
  }

  /** Only for XML that this library has written. */
  static Document parse(byte[] xml) {
    try {
      return documents().parse(new ByteArrayInputStream(xml));
    } catch (SAXException | IOException broken) {
      throw new IllegalStateException(broken);
    }
  }

  static byte[] write(Document document) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(out));
    } catch (TransformerException impossible) {
      throw new IllegalStateException(impossible);
    }
    return out.toByteArray();
  }

  static DocumentBuilder documents() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    } catch (ParserConfigurationException broken) {
      throw new IllegalStateException(broken);
    }
  }

  /** A global declaration or type, by a name with the prefix of its schema. */
  Optional<Element> global(String tag, String qualified) {
    return Optional.ofNullable(globals.get(tag + " " + qualified));
  }

  Element resolve(Element use) {
    return use.hasAttribute("ref")
        ? global(use.getLocalName(), use.getAttribute("ref")).orElseThrow()
        : use;
  }

  static Element schemaOf(Element part) {
    return part.getOwnerDocument().getDocumentElement();
  }

  static String hint(Element part, String name) {
    return part.getAttributeNS(HINTS, name);
  }

  static List<String> words(Element part, String hint) {
    return Pattern.compile(" +")
        .splitAsStream(hint(part, hint))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The child elements with a local name; all of them for {@code *}. */
  static List<Element> children(Element parent, String name) {
    List<Element> children = new ArrayList<>();
    for (org.w3c.dom.Node child = parent.getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (child instanceof Element element
          && (name.equals("*") || name.equals(element.getLocalName()))) {
        children.add(element);
      }
    }
    return children;
  }
}
