package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Supplied;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.xml.XMLConstants;

/**
 * Settles the attributes of an element: declared ones first and in schema order, then the others by
 * name.
 */
final class Attributes {
  private final BodySchema schema;
  private final Findings findings;
  private final Values values;

  Attributes(BodySchema schema, Findings findings, Values values) {
    this.schema = schema;
    this.findings = findings;
    this.values = values;
  }

  void settle(Node node, ElementType type) {
    if (!settleInOrder(node, type)) {
      rearrange(node, type);
    }
  }

  /** Settles attributes that are the declared ones in their order, and tells whether they were. */
  private boolean settleInOrder(Node node, ElementType type) {
    List<Attribute> given = node.attributes;
    int matched = 0;
    for (int i = 0; i < type.attributes.size(); i++) {
      AttributeDecl decl = type.attributes.get(i);
      if (matched < given.size() && decl.names(given.get(matched))) {
        matched++;
      } else if (decl.required() || decl.supplied() != Supplied.NOTHING) {
        return false;
      }
    }
    if (matched < given.size()) {
      return false;
    }
    for (int i = 0; i < given.size(); i++) {
      Attribute attribute = given.get(i);
      AttributeDecl decl = requireNonNull(type.attribute(attribute));
      String value = values.settleAttribute(node, decl, attribute.value());
      if (!value.equals(attribute.value())) {
        node.replaceAttribute(i, decl.with(value));
      }
    }
    return true;
  }

  private void rearrange(Node node, ElementType type) {
    List<Attribute> given = new ArrayList<>(node.attributes);
    node.attributes = List.of();
    for (int i = 0; i < type.attributes.size(); i++) {
      take(node, type, type.attributes.get(i), given);
    }
    if (given.isEmpty()) {
      return;
    }
    given.sort(Attribute.BY_NAME);
    List<Attribute> kept = new ArrayList<>(given.size());
    for (Attribute unknown : given) {
      if (unknown.name().equals("nil")
          && unknown.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        findings.add(
            Code.SCHEMA_NIL,
            Grade.TOLERATED,
            node,
            "nil",
            type.clause,
            Words.tag(node)
                + " has xsi:nil, which no element may have; it is dropped, and the content is read as it stands");
        continue;
      }
      if (!type.admits(unknown)
          && type.attributes.stream().noneMatch(decl -> means(unknown, decl))) {
        findings.add(
            Code.SCHEMA_UNKNOWN_ATTRIBUTE,
            Grade.TOLERATED,
            node,
            unknown.name(),
            type.clause,
            "the attribute "
                + Words.quote(unknown.name())
                + " is not allowed on "
                + Words.tag(node)
                + "; it is kept as it is");
      }
      kept.add(unknown);
    }
    node.addAttributes(kept);
  }

  /** Moves the attribute that a declaration describes from the given ones to the element. */
  private void take(Node node, ElementType type, AttributeDecl decl, List<Attribute> given) {
    Attribute chosen = null;
    for (int i = 0; i < given.size(); i++) {
      Attribute attribute = given.get(i);
      if (decl.names(attribute) || (chosen == null && means(attribute, decl))) {
        chosen = attribute;
      }
    }
    if (chosen == null) {
      String supplied =
          switch (decl.supplied()) {
            case NOTHING -> null;
            case EMPTY -> "";
            case INHERITED -> requireNonNull(node.parent).attribute(decl.name());
          };
      if (supplied != null) {
        node.add(decl.with(supplied));
      } else if (decl.required()) {
        findings.add(
            Code.SCHEMA_MISSING,
            Grade.UNREADABLE,
            node,
            decl.name(),
            type.clause,
            Words.tag(node) + " lacks its required attribute " + decl.name());
      }
      return;
    }
    Attribute settled = settled(node, decl, chosen);
    node.add(settled);
    for (Iterator<Attribute> rest = given.iterator(); rest.hasNext(); ) {
      Attribute other = rest.next();
      if (!means(other, decl)) {
        continue;
      }
      if (!other.value().equals(chosen.value())
          && !settled.value().equals(decl.type().canonical(other.value()))) {
        findings.add(
            type.admits(other) ? Code.RULE_CONFLICT : Code.SCHEMA_CONFLICT,
            Grade.UNREADABLE,
            node,
            decl.name(),
            type.clause,
            Words.tag(node)
                + " gives the attribute "
                + decl.name()
                + " twice, as "
                + Words.quote(chosen.value())
                + " and "
                + Words.quote(other.value()));
        continue;
      }
      rest.remove();
      if (!decl.names(other)) {
        findings.add(
            other.namespace().equals(decl.namespace()) ? Code.SCHEMA_NAME : Code.SCHEMA_NAMESPACE,
            Grade.deviation(type.admits(other) && !decl.required()),
            node,
            other.name(),
            type.clause,
            "the attribute "
                + Words.quote(other.name())
                + (other.namespace().isEmpty()
                    ? ""
                    : " of the namespace " + Words.quote(other.namespace()))
                + " on "
                + Words.tag(node)
                + " was read as "
                + decl.name()
                + (decl.namespace().isEmpty()
                    ? ""
                    : " of the namespace \"" + decl.namespace() + "\"")
                + ", which is how the schema has it");
      }
    }
  }

  private boolean means(Attribute attribute, AttributeDecl decl) {
    return attribute.name().equalsIgnoreCase(decl.name()) && schema.mayBeOwn(attribute.namespace());
  }

  private Attribute settled(Node node, AttributeDecl decl, Attribute attribute) {
    String value = values.settleAttribute(node, decl, attribute.value());
    return value.equals(attribute.value()) && decl.names(attribute) ? attribute : decl.with(value);
  }
}
