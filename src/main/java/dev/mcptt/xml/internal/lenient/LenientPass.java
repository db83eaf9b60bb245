package dev.mcptt.xml.internal.lenient;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Shape;
import dev.mcptt.xml.internal.declaration.Wildcard;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Normalises the tree of a body in place, driven by its schema alone. */
public final class LenientPass {

  private final Findings findings;
  private final boolean isSibling;
  private final Attributes attributes;
  private final Values values;
  private final Wrappers wrappers;
  private final Occurrences occurrences;

  private LenientPass(BodySchema schema, Findings findings) {
    this.findings = findings;
    this.isSibling = schema.shape().isBorrowed();
    this.values = new Values(findings);
    this.attributes = new Attributes(schema, findings, values);
    this.wrappers = new Wrappers(findings);
    this.occurrences = new Occurrences(findings);
  }

  /**
   * For a tree as it was parsed: finds what each element is and where it belongs, then settles the
   * values.
   */
  public static void read(Node root, BodySchema schema, Findings findings) {
    new Arrangement(schema, findings).arrange(root);
    settle(root, schema, findings);
  }

  /** For a tree whose elements are identified and in their places. */
  public static void settle(Node root, BodySchema schema, Findings findings) {
    new LenientPass(schema, findings).settle(root, root.declared(), null);
  }

  /**
   * The prose of Normal/Encrypted content is about the value in its wrapper, so it is handed down.
   */
  private void settle(Node node, ElementDecl decl, @Nullable ElementDecl owner) {
    ElementType type = decl.type;
    if (!node.attributes.isEmpty() || !type.attributes.isEmpty()) {
      attributes.settle(node, type);
    }
    if (isSibling) {
      reportLacking(node, decl);
    }
    if (type.text != null) {
      values.settleElement(
          node,
          type.text,
          owner != null && owner.wrapped() == decl && owner.prose != null
              ? owner.prose
              : decl.prose);
    } else {
      settleChildren(node, decl);
    }
  }

  private void reportLacking(Node node, ElementDecl decl) {
    if (Shape.lacks(decl.annotation)) {
      findings.addLacking(node, "", decl.extension);
    }
    for (Attribute attribute : node.attributes) {
      AttributeDecl known = decl.type.attribute(attribute);
      if (known != null && Shape.lacks(known.annotation())) {
        findings.addLacking(node, known.name(), true);
      }
    }
  }

  private void settleChildren(Node node, ElementDecl decl) {
    ElementType type = decl.type;
    if (type.children.isEmpty()
        && type.wildcard == Wildcard.NONE
        && !node.text.isEmpty()
        && XmlText.isBlank(node.text)) {
      findings.add(
          Code.SCHEMA_STRAY_TEXT,
          Grade.TOLERATED,
          node,
          type.clause,
          Words.tag(node) + " holds white space but must be empty");
    }
    if (decl.wrapper != null || decl.item != null) {
      wrappers.wrap(node, decl);
    } else {
      node.gatherText();
    }
    if (!node.text.isEmpty()) {
      findings.add(
          Code.SCHEMA_STRAY_TEXT,
          Grade.UNREADABLE,
          node,
          type.clause,
          Words.tag(node)
              + " holds the text "
              + Words.quote(node, node.text)
              + (type.children.isEmpty()
                  ? " but should have none"
                  : " where only elements belong"));
    }
    supply(node, type);
    boolean sorted = true;
    int last = Integer.MIN_VALUE;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (child.decl != null) {
        settle(child, child.decl, decl.wrapper != null ? decl : null);
      }
      int rank = rank(child, type);
      sorted &= rank >= last;
      last = rank;
    }
    if (!sorted) {
      node.children.sort(Comparator.comparingInt(child -> rank(child, type)));
    }
    occurrences.settle(node, type);
    if (decl.wrapper != null) {
      wrappers.check(node, decl);
    }
  }

  private static void supply(Node node, ElementType type) {
    for (int i = 0; i < type.supplied.size(); i++) {
      ElementDecl wanted = type.supplied.get(i);
      if (node.children.stream().noneMatch(child -> child.decl == wanted)) {
        node.create(wanted);
      }
    }
  }

  private static int rank(Node child, ElementType parent) {
    return child.decl == null ? parent.wildcardRank : child.decl.rank;
  }
}
