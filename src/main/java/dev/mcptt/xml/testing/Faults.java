package dev.mcptt.xml.testing;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.sip.Part;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Makes faulty variants of a body, which the library itself would refuse to write. Each is a part:
 * add it to a message, or take its content. The key must have a value in the body; of several, the
 * first is meant.
 */
public final class Faults {
  private Faults() {}

  /** Returns the body with any text in place of a value. */
  public static <B extends BoundElement> Part withRawText(
      BoundBody<B, ?> body, Key<B, ?> key, String text) {
    return changed(body, key, found -> textHolder(found).setTextContent(text));
  }

  /** Returns the body without an element or attribute, even a required one. */
  public static <B extends BoundElement> Part without(BoundBody<B, ?> body, Key<B, ?> key) {
    return changed(
        body,
        key,
        found -> {
          if (found instanceof Attr attribute) {
            attribute.getOwnerElement().removeAttributeNode(attribute);
          } else {
            found.getParentNode().removeChild(found);
          }
        });
  }

  /** Returns the body with a second copy of an element, which has the text given. */
  public static <B extends BoundElement> Part repeating(
      BoundBody<B, ?> body, Key<B, ?> key, String text) {
    return changed(
        body,
        key,
        found -> {
          if (found instanceof Attr) {
            throw new IllegalArgumentException(key + " is an attribute, which XML cannot repeat");
          }
          textHolder(
                  found.getParentNode().insertBefore(found.cloneNode(true), found.getNextSibling()))
              .setTextContent(text);
        });
  }

  private static Part changed(Body body, Key<?, ?> key, Consumer<Node> change) {
    Document document = Xsd.parse(McpttXml.create().encode(body));
    List<String> renames = Xsd.words(Xsd.schemaOf(new Xsd(body.kind()).root), "shape");
    change.accept(
        Stream.of(key.path().split("\\|", -1))
            .flatMap(path -> find(document.getDocumentElement(), path, renames))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("the body has no " + key + "; set it first")));
    return Part.of(body.kind().mediaType(), Xsd.write(document));
  }

  private static Stream<Node> find(Element from, String path, List<String> renames) {
    String[] steps = path.split("/", 2);
    String shared = steps[0].replaceFirst(".*[@:]", "");
    if (path.startsWith("@")) {
      NamedNodeMap all = from.getAttributes();
      return IntStream.range(0, all.getLength())
          .mapToObj(all::item)
          .filter(each -> each.getLocalName().equals(shared));
    }
    String name =
        renames.stream()
            .filter(pair -> pair.startsWith(shared + "="))
            .map(pair -> pair.split("=", 2)[1])
            .findFirst()
            .orElse(shared);
    return Stream.concat(Stream.of(from), Xsd.children(from, "anyExt").stream())
        .flatMap(holder -> Xsd.children(holder, name).stream())
        .flatMap(
            child -> steps.length == 1 ? Stream.<Node>of(child) : find(child, steps[1], renames));
  }

  /** The wrapper, if the value has one; for a value of several parts, the first of them. */
  private static Node textHolder(Node found) {
    return found instanceof Element element && !Xsd.children(element, "*").isEmpty()
        ? textHolder(Xsd.children(element, "*").get(0))
        : found;
  }
}
