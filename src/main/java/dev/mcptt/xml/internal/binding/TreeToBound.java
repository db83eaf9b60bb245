package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Lost;
import dev.mcptt.xml.internal.tree.Node;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.HashSet;
import java.util.Set;
import org.glassfish.jaxb.runtime.v2.runtime.unmarshaller.TagName;
import org.glassfish.jaxb.runtime.v2.runtime.unmarshaller.UnmarshallerImpl;
import org.glassfish.jaxb.runtime.v2.runtime.unmarshaller.UnmarshallingContext;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Feeds the declared part of a tree to JAXB, and hangs the rest on the objects that it makes. It
 * calls the runtime below its SAX layer, which would copy every text and intern every name again. A
 * child that is only text needs no binding, and goes into its field as a key would put it there.
 */
final class TreeToBound extends Unmarshaller.Listener {
  private final UnmarshallingContext jaxb;
  private final AttributesImpl attributes = new AttributesImpl();

  private final TagName tag =
      new TagName() {
        @Override
        public String getQname() {
          return local;
        }
      };
  private @Nullable BoundElement newest;

  TreeToBound(JAXBContext context) {
    try {
      UnmarshallerImpl unmarshaller = (UnmarshallerImpl) context.createUnmarshaller();
      unmarshaller.setListener(this);
      // The pass leaves nothing that JAXB could object to, so any event is a fault of ours.
      unmarshaller.setEventHandler(event -> false);
      jaxb = unmarshaller.createUnmarshallerHandler(null, false, null).getContext();
    } catch (JAXBException broken) {
      throw new IllegalStateException(broken);
    }
    tag.atts = attributes;
  }

  @Override
  public void beforeUnmarshal(Object target, @Nullable Object parent) {
    newest = (BoundElement) target;
  }

  BoundElement bind(Node root, Member member) {

    try {
      jaxb.startDocument(null, null);
      feed(root, member);
      jaxb.endDocument();
      BoundElement bound = (BoundElement) jaxb.getResult();
      // Started again only so that an idle unmarshaller forgets the body, and its access token.
      jaxb.startDocument(null, null);
      jaxb.endDocument();
      newest = null;
      return bound;
    } catch (SAXException | JAXBException impossible) {
      throw new IllegalStateException("JAXB refused a normalised " + root.name, impossible);
    }
  }

  private BoundElement feed(Node node, Member member) throws SAXException {
    ElementDecl decl = member.decl;
    ElementType type = decl.type;
    int declared = 0;
    for (; declared < node.attributes.size(); declared++) {
      Attribute attribute = node.attributes.get(declared);
      AttributeDecl known = type.attribute(attribute);
      if (known == null) {
        break;
      }
      attributes.addAttribute(
          known.namespace(), known.name(), known.name(), "CDATA", attribute.value());
    }
    jaxb.startElement(tag(member));
    if (declared > 0) {
      attributes.clear();
    }
    if (type.text != null) {
      jaxb.text(node.text);
    }
    BoundElement bound = requireNonNull(newest);
    keepOwn(node, declared, bound);
    feedChildren(node, member, bound);
    jaxb.endElement(tag(member));
    return bound;
  }

  private TagName tag(Member member) {
    tag.uri = member.boundNamespace;
    tag.local = member.boundName;
    return tag;
  }

  private static void keepOwn(Node node, int declaredAttributes, BoundElement bound) {
    boolean strayText = node.declared().type.text == null && !node.text.isEmpty();

    if (strayText
        || node.needsScope()
        || declaredAttributes < node.attributes.size()
        || !node.faults.isEmpty()) {
      Extras extras = BoundObjects.editExtras(bound);
      extras.attributes.addAll(node.attributes.subList(declaredAttributes, node.attributes.size()));
      extras.strayText = strayText ? node.text : "";
      extras.scope = node.scope;
      extras.faults = node.faults;
    }
  }

  private void feedChildren(Node node, Member member, BoundElement bound) throws SAXException {
    boolean dressedLeaves = false;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (child.decl == null || child.is(Node.CONFLICT)) {
        Extras extras = BoundObjects.editExtras(bound);
        (child.decl == null ? extras.elements : extras.conflicts).add(child);
        noteLost(bound, child, node, member);
      } else if (child.decl.type.leaf) {
        if (!(child.attributes.isEmpty() && child.children.isEmpty())) {
          dressedLeaves = true;
          noteLost(bound, child, node, member);
        }
        member.child(child.decl).property().add(bound, child.text);
      } else {
        Extras below = BoundObjects.extras(feed(child, member.child(child.decl)));
        for (String name : below == null ? Set.<String>of() : below.lostNames) {
          if (Doubts.reachesOut(child.decl, name)) {
            noteLost(bound, name);
          }
        }
      }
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

  private static void noteLost(BoundElement bound, Node child, Node parent, Member member) {
    Lost.in(child, parent, member.schema)
        .forEach(lost -> noteLost(bound, ElementType.fold(lost.name)));
  }

  private static void noteLost(BoundElement bound, String name) {
    Extras extras = BoundObjects.editExtras(bound);
    if (!extras.lostNames.contains(name)) {
      extras.lostNames = new HashSet<>(extras.lostNames);
      extras.lostNames.add(name);
    }
  }
}
