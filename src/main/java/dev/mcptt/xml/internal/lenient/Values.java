package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks text against its type and gives it its one spelling. Text that does not fit is kept. */
final class Values {
  private final Findings findings;

  Values(Findings findings) {
    this.findings = findings;
  }

  void settleElement(Node node, SimpleType type, @Nullable SimpleType prose) {
    ElementDecl decl = node.declared();
    if (!node.children.isEmpty() && !isolateText(node)) {
      return;
    }
    String text = node.text;
    if (decl.trim && XmlText.isPadded(text)) {
      if (findings.writing) {
        refusePadding(node, "");
      }
      findings.add(
          Code.RULE_SPELLING,
          Grade.WARNING,
          node,
          decl.type.proseClause,
          "white space around the text of "
              + subject(node, "")
              + " was read as layout and dropped");
      text = XmlText.trim(text);
    }
    String value = settle(node, "", text, type, false);
    String refined = value == null || prose == null ? value : settle(node, "", value, prose, true);
    node.text = refined != null ? refined : value != null ? value : text;
  }

  String settleAttribute(Node node, AttributeDecl decl, String text) {
    return requireNonNullElse(settle(node, decl.name(), text, decl.type(), false), text);
  }

  /**
   * Gathers the one piece of text among unknown children, or reports that there is no single value.
   */
  private boolean isolateText(Node node) {
    if (Node.obscure(node.text, node.children)) {
      findings.add(
          Code.SCHEMA_INVALID_VALUE,
          Grade.UNREADABLE,
          node,
          node.declared().type.clause,
          Words.tag(node)
              + " holds the element "
              + Words.tag(node.children.get(0))
              + " where one piece of text belongs");
      return false;
    }
    for (Node child : node.children) {
      if (!child.tail.isEmpty()) {
        node.text = XmlText.isBlank(child.tail) ? node.text : child.tail;
        child.tail = "";
      }
    }
    return true;
  }

  private @Nullable String settle(
      Node node, String attribute, String text, SimpleType type, boolean prose) {
    if (type.takesAsItIs(text)) {
      return text;
    }
    Primitive primitive = type.primitive();
    if ((primitive == Primitive.INTEGER || primitive == Primitive.DECIMAL)
        && text.length() > findings.limits.get(Limit.NUMBER_LENGTH)
        && XmlText.trim(text).length() > findings.limits.get(Limit.NUMBER_LENGTH)) {
      throw LimitBreach.of(
          Limit.NUMBER_LENGTH,
          findings.limits,
          "characters in the number in " + subject(node, attribute),
          node.line,
          node.column);
    }
    String value = type.canonical(text);
    if (value == null) {
      report(
          prose ? Code.RULE_INVALID_VALUE : Code.SCHEMA_INVALID_VALUE,
          type.unsure() ? Grade.WARNING : Grade.UNREADABLE,
          node,
          attribute,
          text,
          "; expected " + type.expected());
    } else if (!type.lists(value)) {
      report(
          prose ? Code.RULE_UNKNOWN_VALUE : Code.SCHEMA_UNKNOWN_VALUE,
          Grade.deviation(type.unsure()),
          node,
          attribute,
          text,
          "; expected " + type.expected());
    } else if (!value.equals(text)) {
      if (findings.writing && (primitive == Primitive.URI || primitive == Primitive.TOKEN)) {
        refusePadding(node, attribute);
      }
      if (type.keepsSpaces()
          || (primitive == Primitive.BOOLEAN && !text.equals(text.toLowerCase(Locale.ROOT)))) {
        report(
            prose ? Code.RULE_SPELLING : Code.SCHEMA_SPELLING,
            Grade.deviation(type.unsure()),
            node,
            attribute,
            text,
            " and was read as " + Words.quote(node, value) + ", which is how it must be written");
      }
    }
    return value;
  }

  private void report(
      Code code, Grade grade, Node node, String attribute, String text, String rest) {
    ElementType type = node.declared().type;
    findings.add(
        code,
        grade,
        node,
        attribute,
        code.id.startsWith("rule.") ? type.proseClause : type.clause,
        subject(node, attribute)
            + " is "
            + (text.isEmpty() ? "empty" : Words.quote(node, text))
            + rest);
  }

  /** A reader would drop the white space, so the text would not come back as it was given. */
  private static void refusePadding(Node node, String attribute) {
    throw Findings.refusal(
        Code.SCHEMA_INVALID_VALUE,
        node,
        "cannot encode: "
            + subject(node, attribute)
            + " begins or ends with white space, which a reader drops");
  }

  /** A wrapper's name says little, so its owner is named too. */
  private static String subject(Node node, String attribute) {
    if (!attribute.isEmpty()) {
      return "the attribute " + attribute + " of " + Words.tag(node);
    }
    Node owner = node.parent;
    return owner != null && owner.decl != null && owner.decl.wrapper != null
        ? Words.tag(node) + " in " + Words.tag(owner)
        : Words.tag(node);
  }
}
