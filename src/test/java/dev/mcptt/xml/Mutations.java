package dev.mcptt.xml;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Roots;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Random changes to a body, made with the JDK's DOM and nothing of ours. */
public final class Mutations {
  private final Document document;
  private final Random random;

  public Mutations(byte[] body, long seed) throws Exception {
    document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(body));
    random = new Random(seed);
  }

  private List<Element> elements() {
    NodeList all = document.getElementsByTagName("*");
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  private static List<Element> children(Node parent) {
    NodeList all = parent.getChildNodes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private boolean sometimes() {
    return random.nextInt(4) == 0;
  }

  /** Deviations that leave the meaning as it is. */
  public Mutations deviate() {
    for (Element element : elements()) {
      List<Element> children = children(element);
      String name = element.getLocalName();
      if (element.getAttribute("type").equals("Normal")
          && !name.matches("MbmsSaId|MbsfnArea|CL_5GMbsfsaArea")
          && sometimes()) {
        // Not those three, whose wrappers can have an attribute.
        element.removeAttribute("type");
        element.setTextContent(element.getTextContent());
      } else if (element.getAttribute("type").equals("Normal")
          && !name.contains("eighbouring")
          && !name.equals("non-acknowledged-user")
          && sometimes()) {
        element.getParentNode().insertBefore(element.cloneNode(true), element);
      } else if (children.isEmpty()
          && element.getTextContent().matches("true|false")
          && sometimes()) {
        element.setTextContent(" " + element.getTextContent().toUpperCase(Locale.ROOT) + "\n");
      } else if (name.equals("anyExt")
          && element.getParentNode() != null
          && element
              .getParentNode()
              .getLocalName()
              .matches("mcptt-Params|CurrentLocation|announcement")
          && sometimes()) {
        children.forEach(child -> element.getParentNode().insertBefore(child, element));
      } else if (!children.isEmpty()
          && !name.matches("list|xcap-diff|document|validity|shortText|description")
          && sometimes()) {
        String moved = pick(children).getLocalName();
        children.stream()
            .filter(child -> child.getLocalName().equals(moved))
            .forEach(element::appendChild);
      }
    }
    String own = document.getDocumentElement().getNamespaceURI();
    boolean needsNamespace =
        Stream.of(BodyKind.values())
            .filter(kind -> kind == BodyKind.PIDF || Roots.isDocument(kind))
            .anyMatch(kind -> kind.namespace().equals(own));
    boolean withoutNamespace = sometimes() && !needsNamespace;
    if (withoutNamespace) {
      document.getDocumentElement().removeAttribute("xmlns");
    }
    for (Element element : elements()) {
      String prefix = element.getPrefix() == null ? "" : element.getPrefix() + ":";
      document.renameNode(
          element,
          withoutNamespace && own.equals(element.getNamespaceURI())
              ? null
              : element.getNamespaceURI(),
          prefix
              + (sometimes()
                  ? element.getLocalName().toUpperCase(Locale.ROOT)
                  : element.getLocalName()));
    }
    return this;
  }

  /** Puts an element or attribute with a marker anywhere. */
  public Mutations addUnknown(String marker) {
    Element host = pick(elements());
    String namespace =
        pick(
            List.of(
                "urn:example:vendor",
                requireNonNullElse(document.getDocumentElement().getNamespaceURI(), ""),
                ""));
    if (random.nextBoolean()) {
      host.setAttributeNS(
          namespace.isEmpty() ? null : namespace,
          (namespace.isEmpty() ? "" : "q:") + "odd" + marker,
          marker);
    } else {
      Element unknown = document.createElementNS(namespace.isEmpty() ? null : namespace, "odd");
      unknown.setTextContent(marker);
      host.insertBefore(
          unknown, host.getChildNodes().item(random.nextInt(host.getChildNodes().getLength() + 1)));
    }
    return this;
  }

  /** One change that may or may not break the schema. */
  public Mutations damage() {
    Element element = pick(elements());
    Node parent = element.getParentNode();
    String text =
        pick(
            List.of(
                "",
                " ",
                "-1",
                "256",
                "1.5",
                "True",
                " 1 ",
                "abc",
                "0F",
                "99999999999999999999",
                "2026-02-30T00:00:00Z"));
    switch (parent == document ? 4 + random.nextInt(3) : random.nextInt(7)) {
      case 0 -> parent.removeChild(element);
      case 1 -> parent.insertBefore(element.cloneNode(true), element);
      case 2 -> parent.appendChild(element);
      case 3 -> element.setTextContent(text);
      case 4 -> addUnknown("x");
      default -> {
        Node attribute =
            element.hasAttributes()
                ? element.getAttributes().item(random.nextInt(element.getAttributes().getLength()))
                : null;
        if (attribute == null || attribute.getNodeName().startsWith("xmlns")) {
          element.appendChild(document.createTextNode(text));
        } else if (sometimes()) {
          element.removeAttribute(attribute.getNodeName());
        } else {
          attribute.setNodeValue(text);
        }
      }
    }
    return this;
  }

  /** Puts an element, or a copy of it, near where it was. */
  public Mutations misplace() {
    List<Element> all = elements();
    int from = random.nextInt(all.size());
    Element target = all.get(Math.floorMod(from + random.nextInt(13) - 6, all.size()));
    Element moved = all.get(from);
    boolean canMove =
        from > 0
            && moved != target
            && (moved.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_CONTAINED_BY) == 0;
    target.insertBefore(
        canMove && random.nextBoolean() ? moved : moved.cloneNode(from > 0),
        random.nextBoolean() ? target.getFirstChild() : null);
    return this;
  }

  public byte[] bytes() throws TransformerException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(document), new StreamResult(out));
    return out.toByteArray();
  }
}
