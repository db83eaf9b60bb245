package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.Shape;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Extras;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.util.ArrayList;
import java.util.List;
import org.glassfish.jaxb.runtime.v2.runtime.MarshallerImpl;
import org.glassfish.jaxb.runtime.v2.runtime.Name;
import org.glassfish.jaxb.runtime.v2.runtime.output.Pcdata;
import org.glassfish.jaxb.runtime.v2.runtime.output.XmlOutputAbstractImpl;
import org.jspecify.annotations.Nullable;

/** Builds a tree from JAXB's output events, and puts back what the objects carry unseen. */
final class BoundToTree extends XmlOutputAbstractImpl {
  private final MarshallerImpl jaxb;
  private final List<@Nullable Extras> openExtras = new ArrayList<>();
  private @Nullable Extras nextExtras;
  private @Nullable ElementDecl rootDecl;
  private @Nullable Node root;
  private @Nullable Node open;
  private Limits limits = Limits.defaults();
  private Shape shape = Shape.OWN;

  BoundToTree(JAXBContext context) {
    try {
      jaxb = (MarshallerImpl) context.createMarshaller();
    } catch (JAXBException broken) {
      throw new IllegalStateException(broken);
    }
    jaxb.setListener(
        new Marshaller.Listener() {
          @Override
          public void beforeMarshal(Object source) {
            nextExtras = BoundObjects.extras((BoundElement) source);
          }
        });
  }

  Node unbind(BoundElement bound, BodySchema schema, Limits bounds) {
    rootDecl = schema.root();
    shape = schema.shape();
    limits = bounds;
    try {
      jaxb.marshal(bound, this);
    } catch (JAXBException refused) {
      // A bound object without its text, in a list that has no place for it, or inside itself.
      String said =
          String.valueOf(requireNonNullElse(refused.getLinkedException(), refused).getMessage());
      throw new McpttXmlException(
          Code.SCHEMA_INVALID.at(
              Grade.UNREADABLE,
              0,
              0,
              open == null ? "" : Words.path(open),
              "cannot encode the bound objects: " + said));
    }
    Node tree = requireNonNull(root);
    root = null;
    return tree;
  }

  @Override
  public void beginStartTag(Name name) {
    start(name.nsUri, name.localName);
  }

  @Override
  public void beginStartTag(int prefix, String name) {
    start(nsContext.getNamespaceURI(prefix), name);
  }

  private void start(String namespace, String name) {
    ElementDecl decl =
        open == null
            ? rootDecl
            : open.declared().type.child(shape.ownNamespace(namespace), shape.ownName(name));
    if (decl == null) {
      // Two types can share a class, which then has the children of both.
      throw Findings.refusal(
          Code.SCHEMA_INVALID,
          requireNonNull(open),
          "cannot encode: " + Words.tag(open) + " has no place for " + Words.tag(name));
    }
    Node node = new Node(decl);
    if (open == null) {
      root = node;
    } else {
      open.add(node);
    }
    open = node;
    openExtras.add(nextExtras);
    nextExtras = null;
    if (openExtras.size() > limits.get(Limit.DEPTH)) {
      throw LimitBreach.of(Limit.DEPTH, limits, "levels of nested elements");
    }
  }

  @Override
  public void attribute(Name name, String value) {
    requireNonNull(open).add(Attribute.of(name.nsUri, name.localName, "", value));
  }

  /** Only xsi:nil and xsi:type come this way, and we write neither. */
  @Override
  public void attribute(int prefix, String name, String value) {}

  @Override
  public void endStartTag() {}

  @Override
  public void text(String text, boolean needsSpace) {
    requireNonNull(open).text = text;
  }

  @Override
  public void text(Pcdata text, boolean needsSpace) {
    text(text.toString(), needsSpace);
  }

  @Override
  public void endTag(Name name) {
    end();
  }

  @Override
  public void endTag(int prefix, String name) {
    end();
  }

  private void end() {
    Node node = requireNonNull(open);
    Extras extras = openExtras.remove(openExtras.size() - 1);
    if (extras != null) {
      extras.restoreTo(node);
    }
    open = node.parent;
  }
}
