package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.Choice;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives Normal/Encrypted content its right wrapper and its type attribute. */
final class Wrappers {
  private final Findings findings;

  Wrappers(Findings findings) {
    this.findings = findings;
  }

  private static boolean hasValue(Node node, ElementDecl wrapper) {
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (child.decl != null && (!child.decl.isAnyExt || child.find(wrapper.name) != null)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Bare text that elements split is no value. It goes into the wrapper with them, where it is kept
   * and reported.
   */
  private static boolean encloseSplitText(Node node, ElementDecl wrapper) {
    if (!Node.obscure(node.text, node.children) || XmlText.isBlank(node.ownText())) {
      return false;
    }
    List<Node> between = node.children;
    node.children = List.of();
    Node enclosing = holder(node, wrapper).create(wrapper);
    enclosing.text = node.text;
    node.text = "";
    for (Node child : between) {
      forget(enclosing.add(child));
    }
    return true;
  }

  private static void forget(Node node) {
    if (node.decl != null) {
      node.decl = null;
      node.children.forEach(Wrappers::forget);
    }
  }

  /** Runs before the children are settled, so that the value is checked as what it should be. */
  void wrap(Node node, ElementDecl decl) {
    ElementDecl wrapper = decl.textHolder();
    boolean hasValue = hasValue(node, wrapper) || encloseSplitText(node, wrapper);
    node.gatherText();
    if (hasValue) {
      if (decl.wrapper != null) {
        rewrap(node, decl, wrapper);
      }
    } else if (!node.text.isEmpty()
        || (decl.bare == ElementDecl.Bare.ALLOWED && node.children.isEmpty())) {
      wrapBareText(node, decl, wrapper);
    }
  }

  private void wrapBareText(Node node, ElementDecl decl, ElementDecl wrapper) {
    if (decl.bare == ElementDecl.Bare.NEVER) {
      findings.add(
          Code.SCHEMA_BARE_VALUE,
          Grade.deviation(node.is(Node.DECRYPTED)),
          node,
          decl.type.clause,
          Words.tag(node)
              + " has its value as bare text; it belongs in a <"
              + wrapper.name
              + "> element");
    }
    holder(node, wrapper).create(wrapper).text = node.text;
    node.text = "";
    if (decl.wrapper != null && node.attribute("type") == null) {
      setType(node, "Normal");
    }
  }

  private static Node holder(Node node, ElementDecl wrapper) {
    if (!wrapper.extension) {
      return node;
    }
    Node anyExt = node.find("anyExt");
    return anyExt != null ? anyExt : node.create(requireNonNull(node.declared().type.anyExt));
  }

  private void rewrap(Node node, ElementDecl decl, ElementDecl wrapper) {
    Node holder = null;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      SimpleType given = child.decl == null || child.decl == wrapper ? null : child.decl.type.text;
      if (given == null) {
        continue;
      }
      if (child.name.equals(wrapper.name)) {
        // The schema has it in an anyExt and the prose without one; both conform.
        holder = holder == null ? holder(node, wrapper) : holder;
        child.decl = wrapper;
        holder.add(child);
      } else if ((given.isFreeText() || given.primitive() == Primitive.URI)
          && requireNonNull(wrapper.type.text).canonical(child.text) != null) {
        findings.add(
            Code.RULE_WRAPPER,
            Grade.deviation(!decl.encryptable),
            node,
            decl.type.proseClause,
            Words.tag(node)
                + " has its value in "
                + Words.tag(child)
                + "; it belongs in <"
                + wrapper.name
                + ">");
        child.identifyAs(wrapper);
      }
    }
    if (holder != null) {
      node.removeChildren(child -> child.parent != node);
    }
  }

  /** Runs after the children are settled. */
  void check(Node node, ElementDecl decl) {
    String clause = decl.type.proseClause;
    String wrapper = requireNonNull(decl.wrapper);
    Node data = node.encryptedData();
    boolean plain = node.find(wrapper) != null;
    String type = node.attribute("type");
    if (data == null && !plain) {
      reportNoValue(node, wrapper, "Encrypted".equals(type));
    } else if (type == null) {
      if (data != null) {
        findings.add(
            Code.RULE_ENCRYPTION_FLAG,
            Grade.TOLERATED,
            node,
            clause,
            Words.tag(node) + " holds EncryptedData, so it needs type=\"Encrypted\"");
      } else if (decl.encryptable && !node.is(Node.DECRYPTED) && !node.isBelowClear()) {
        findings.add(
            Code.RULE_TYPE_MISSING,
            Grade.WARNING,
            node,
            clause,
            Words.tag(node) + " has no type attribute; it should have type=\"Normal\"");
      }
      setType(node, data != null ? "Encrypted" : "Normal");
    } else if (data != null && !plain && type.equals("Normal")) {
      findings.add(
          Code.RULE_ENCRYPTION_FLAG,
          Grade.TOLERATED,
          node,
          clause,
          Words.tag(node) + " holds EncryptedData, so it needs type=\"Encrypted\", not \"Normal\"");
      setType(node, "Encrypted");
    } else if (data == null && type.equals("Encrypted")) {
      findings.add(
          Code.RULE_ENCRYPTION_FLAG,
          Grade.UNREADABLE,
          node,
          clause,
          Words.tag(node)
              + " has type=\"Encrypted\" but no EncryptedData, so its text may be a value or a ciphertext");
    }
  }

  private void reportNoValue(Node node, String wrapper, boolean flaggedEncrypted) {
    ElementType type = node.declared().type;
    Choice choice = type.choices.get(0);
    // Most of these types let nothing, or a vendor's element, stand for the value. Then only the
    // prose objects.
    boolean bySchema = choice.required && (node.children.isEmpty() || !choice.hasWildcard);
    findings.add(
        bySchema
            ? Code.SCHEMA_MISSING
            : flaggedEncrypted ? Code.RULE_ENCRYPTION_FLAG : Code.RULE_WRAPPER,
        Grade.UNREADABLE,
        node,
        bySchema ? type.clause : type.proseClause,
        Words.tag(node)
            + (node.children.isEmpty() ? " is empty" : " holds " + Words.tag(node.children.get(0)))
            + "; expected "
            + (flaggedEncrypted
                ? "EncryptedData, as it has type=\"Encrypted\""
                : "its value in <" + wrapper + ">"));
  }

  /** First, where a declared attribute stands. */
  private static void setType(Node node, String type) {
    node.setAttribute("type", type);
    if (node.attributes.size() > 1) {
      List<Attribute> ordered = new ArrayList<>(node.attributes);
      Collections.rotate(ordered, 1);
      node.attributes = List.copyOf(ordered);
    }
  }
}
