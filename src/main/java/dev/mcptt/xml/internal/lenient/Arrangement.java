package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Wildcard;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first half of the pass: says which declaration each element has, and checks their order. */
final class Arrangement {
  // Peers put these around values of any body, whether its schema has them or not.
  private static final Pattern WRAPPER =
      Pattern.compile("(?i)mc(ptt|video|data)(uri|string|boolean)");

  private final BodySchema schema;
  private final Findings findings;
  private final Names names;
  private @Nullable Strays strays;

  Arrangement(BodySchema schema, Findings findings) {
    this.schema = schema;
    this.findings = findings;
    this.names = new Names(schema, findings);
  }

  void arrange(Node root) {
    names.identify(root, schema.root(), false, schema.root().type.clause);
    identifyChildren(root);
    if (strays != null) {
      strays.placeAll();
    }
  }

  void identifyChildren(Node node) {
    ElementDecl parent = node.declared();
    ElementType type = parent.type;
    if ((type.text != null || parent.item != null)
        && !(node.children.isEmpty() && node.attributes.isEmpty())) {
      unwrap(node, parent);
    }
    if (!node.children.isEmpty()) {
      identifyEach(node, type);
      descend(node);
    }
  }

  private void identifyEach(Node node, ElementType type) {
    Node previous = null;
    int previousSlot = -1;
    Node anyExt = null;
    Node main = null;
    boolean merged = false;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      ElementDecl decl = identify(child, type);
      if (decl != null && (decl.isAnyExt || decl.main)) {
        Node first = decl.main ? main : anyExt;
        if (first != null && merge(child, first, type)) {
          merged = true;
          continue;
        }
        main = decl.main && main == null ? child : main;
        anyExt = decl.isAnyExt && anyExt == null ? child : anyExt;
      }
      if (decl != null || type.admits(child.namespace)) {
        int slot = decl == null ? type.wildcardSlot : decl.slot;
        if (previous != null && slot < previousSlot) {
          findings.add(
              Code.SCHEMA_ORDER,
              Grade.TOLERATED,
              child,
              type.clause,
              Words.tag(child) + " comes after " + Words.tag(previous) + " but belongs before it");
        }
        previous = child;
        previousSlot = slot;
      }
    }
    if (merged) {
      node.gatherText();
      node.removeChildren(child -> child.parent == null);
    }
  }

  private void descend(Node node) {
    Set<ElementDecl> seen = null;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      // Some triggers stand once in their parent, and further ones in its anyExt.
      if (child.decl != null && child.decl.overflow != null) {
        seen = seen == null ? new HashSet<>() : seen;
        child.decl = seen.add(child.decl.overflow) ? child.decl : null;
      }
      if (child.decl != null) {
        identifyChildren(child);
      } else if (node.declared().type.verbatim && node.declared().type.admits(child.namespace)) {
        child.keepVerbatim();
      } else {
        strays = strays == null ? new Strays(schema, findings, names, this) : strays;
        strays.add(child);
      }
    }
  }

  private @Nullable ElementDecl identify(Node child, ElementType parent) {
    ElementDecl decl = parent.child(child.namespace, child.name);
    if (decl != null) {
      child.decl = decl;
      return decl;
    }
    decl = names.meant(child, parent);
    if (decl != null) {
      names.identify(child, decl, parent.admits(child.namespace), parent.clause);
    }
    return decl;
  }

  /** Moves the content of a second anyExt or second parameter element into the first. */
  private boolean merge(Node second, Node first, ElementType parent) {
    if (!second.attributes.isEmpty() && !Node.sameAttributes(second.attributes, first.attributes)) {
      return false;
    }
    if (!XmlText.isBlank(second.ownText())) {
      return false;
    }
    if (second.declared().max == 1) {
      findings.add(
          Code.SCHEMA_REPEATED,
          Grade.TOLERATED,
          second,
          parent.clause,
          Words.tag(second)
              + " may occur once; its content was added to the first, on line "
              + first.line);
    }
    second.children.forEach(first::add);
    second.parent = null;
    return true;
  }

  /** Takes the value out of a wrapper that the element should not have. */
  private void unwrap(Node node, ElementDecl decl) {
    Node only = node.children.size() == 1 ? node.children.get(0) : null;
    boolean wrapped =
        only != null
            && only.children.isEmpty()
            && only.attributes.isEmpty()
            && XmlText.isBlank(node.ownText())
            && WRAPPER.matcher(only.name).matches()
            && schema.mayBeOwn(only.namespace);
    boolean flagged =
        "Normal".equalsIgnoreCase(node.attribute("type"))
            && (wrapped || decl.type.attributeWildcard != Wildcard.ANY);
    if (wrapped || flagged) {
      findings.add(
          Code.SCHEMA_NEEDLESS_WRAPPER,
          Grade.TOLERATED,
          node,
          decl.type.clause,
          Words.tag(node)
              + " has "
              + (only != null && wrapped
                  ? "its value inside " + Words.tag(only)
                  : "type=\"Normal\"")
              + " but is not Normal/Encrypted content, and takes none");
    }
    if (only != null && wrapped) {
      node.children = List.of();
      if (decl.item == null) {
        node.text = only.text;
      } else {
        node.text = "";
        node.create(requireNonNull(decl.type.child(decl.item))).text = only.text;
      }
    }
    if (flagged) {
      node.removeAttributes(
          attribute -> attribute.name().equals("type") && attribute.namespace().isEmpty());
    }
  }
}
