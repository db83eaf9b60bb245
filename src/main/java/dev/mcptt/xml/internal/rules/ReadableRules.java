package dev.mcptt.xml.internal.rules;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reports what a schema allows and a key cannot read, so that a body without errors can be read.
 */
public final class ReadableRules {
  private static final int DIGITS_IN_AN_INT = 9;

  private final ProseReport report;
  private final Map<String, Node> firstOfName = new HashMap<>();

  public ReadableRules(ProseReport report) {
    this.report = report;
  }

  public void check(Node node) {
    ElementDecl decl = node.declared();
    if (decl.once && !node.is(Node.CONFLICT) && node.encryptedData() == null) {
      checkOnce(node);
    }
    if (decl.type.text != null && !node.is(Node.REPORTED)) {
      checkRange(node, "", node.text, decl.type.text, decl.unit);
    }
    for (int i = 0; i < node.attributes.size(); i++) {
      Attribute attribute = node.attributes.get(i);
      AttributeDecl known = decl.type.attribute(attribute);
      if (known != null) {
        checkRange(node, known.name(), attribute.value(), known.type(), known.unit());
      }
    }
  }

  private void checkOnce(Node node) {
    Node first =
        firstOfName.putIfAbsent(
            node.declared().annotation.hints().getOrDefault("spells", node.name), node);
    if (first != null && !ProseReport.text(first).equals(ProseReport.text(node))) {
      report.unreadable(
          Code.RULE_CONFLICT,
          node,
          Words.tag(node)
              + " may stand in two places but has one value; this one differs from the one on line "
              + first.line
              + ", so neither can be trusted");
    }
  }

  /**
   * Keys read seconds and what the schema makes wider than an int as a long, and the rest as an
   * int.
   */
  private void checkRange(
      Node node, String attribute, String text, SimpleType type, @Nullable String unit) {
    String number =
        type.primitive() == Primitive.INTEGER && text.length() > DIGITS_IN_AN_INT
            ? type.canonical(text)
            : null;
    int bits = type.max() != null || "s".equals(unit) ? Long.SIZE : Integer.SIZE;
    if (number != null && new BigInteger(number).bitLength() >= bits) {
      report
          .findings()
          .add(
              Code.LIMIT_NUMBER_RANGE,
              Grade.UNREADABLE,
              node,
              attribute,
              node.declared().type.clause,
              Words.quote(node, number)
                  + " in "
                  + Words.tag(node)
                  + " fits the schema but not the "
                  + bits
                  + " bits that it is read into; rawText gives its digits");
    }
  }
}
