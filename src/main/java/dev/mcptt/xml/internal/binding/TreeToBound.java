package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.model.Attribute;
import dev.mcptt.xml.internal.model.BodySchema;
import dev.mcptt.xml.internal.model.ElementDecl;
import dev.mcptt.xml.internal.model.ElementType;
import dev.mcptt.xml.internal.model.Extras;
import dev.mcptt.xml.internal.model.Node;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Feeds the declared part of a tree to JAXB, and hangs the rest on the objects that it makes. */
final class TreeToBound extends Unmarshaller.Listener {
  private final UnmarshallerHandler jaxb;
  private final AttributesImpl attributes = new AttributesImpl();
  private final char[] chars = new char[256];
  private @Nullable BoundElement newest;
  private @Nullable BodySchema schema;

  TreeToBound(JAXBContext context) {
    try {
      Unmarshaller unmarshaller = context.createUnmarshaller();
      unmarshaller.setListener(this);
      // The pass leaves nothing that JAXB could object to, so any event is a fault of ours.
      unmarshaller.setEventHandler(event -> false);
      jaxb = unmarshaller.getUnmarshallerHandler();
    } catch (JAXBException broken) {
      throw new IllegalStateException(broken);
    }
  }

  @Override
  public void beforeUnmarshal(Object target, @Nullable Object parent) {
    newest = (BoundElement) target;
  }

  BoundElement bind(Node root, BodySchema ofRoot) {
    schema = ofRoot;
    try {
      jaxb.startDocument();
      feed(root, root.declared());
      jaxb.endDocument();
      newest = null;
      return (BoundElement) jaxb.getResult();
    } catch (SAXException | JAXBException impossible) {
      throw new IllegalStateException("JAXB refused a normalised " + root.name, impossible);
    }
  }

  private void feed(Node node, ElementDecl decl) throws SAXException {
    ElementType type = decl.type;
    attributes.clear();
    int declared = 0;
    for (;
        declared < node.attributes.size() && type.attribute(node.attributes.get(declared)) != null;
        declared++) {
      Attribute attribute = node.attributes.get(declared);
      attributes.addAttribute(
          attribute.namespace(), attribute.name(), attribute.name(), "CDATA", attribute.value());
    }
    jaxb.startElement(decl.namespace, decl.name, decl.name, attributes);
    if (type.text != null && !node.text.isEmpty()) {
      int length = node.text.length();
      char[] buffer = length <= chars.length ? chars : new char[length];
      node.text.getChars(0, length, buffer, 0);
      jaxb.characters(buffer, 0, length);
    }
    if (!type.leaf) {
      BoundElement bound = requireNonNull(newest);
      keepOwn(node, declared, bound);
      feedChildren(node, bound);
    }
    jaxb.endElement(decl.namespace, decl.name, decl.name);
  }

  private static void keepOwn(Node node, int declaredAttributes, BoundElement bound) {
    boolean strayText = node.declared().type.text == null && !node.text.isEmpty();
    boolean needsScope =
        node.scope != null && node.declared().wrapper != null && node.encryptedData() != null;
    if (strayText
        || needsScope
        || declaredAttributes < node.attributes.size()
        || node.is(Node.FAULTY | Node.BARE)) {
      Extras extras = BoundObjects.editExtras(bound);
      extras.attributes.addAll(node.attributes.subList(declaredAttributes, node.attributes.size()));
      extras.strayText = strayText ? node.text : "";
      extras.scope = node.scope;
      extras.faulty = node.is(Node.FAULTY);
      extras.bare = node.is(Node.BARE);
    }
  }

  private void feedChildren(Node node, BoundElement bound) throws SAXException {
    boolean dressedLeaves = false;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (child.decl == null) {
        BoundObjects.editExtras(bound).elements.add(child);
      } else if (child.is(Node.CONFLICT)) {
        BoundObjects.editExtras(bound).conflicts.add(child);
      } else {
        dressedLeaves |=
            child.decl.type.leaf && !(child.attributes.isEmpty() && child.children.isEmpty());
        feed(child, child.decl);
      }
    }
    if (node.is(Node.FAULTY)) {
      BoundObjects.editExtras(bound).lostNames = node.lostNames(requireNonNull(schema));
    }
    if (dressedLeaves) {
      Extras.forEachLeaf(
          node,
          (id, leaf) -> {
            if (!(leaf.attributes.isEmpty() && leaf.children.isEmpty())) {
              BoundObjects.editExtras(bound).leaves.put(id, leaf);
            }
          });
    }
  }
}
