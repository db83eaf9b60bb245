package dev.mcptt.xml.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Feeds one tree to the JDK's validator, and puts what it says into plain words. */
final class ValidatorFeed {
  private static final Pattern CONSTRAINT = Pattern.compile("^[\\w.-]+: ");

  private final ValidatorHandler validator;
  private final Node root;
  private final Findings findings;
  private final AttributesImpl attributes = new AttributesImpl();
  private Node current;
  private @Nullable Node lastReported;
  private boolean onlyKnownNames = true;

  ValidatorFeed(ValidatorHandler validator, Node root, Findings findings) {
    this.validator = validator;
    this.root = root;
    this.findings = findings;
    this.current = root;
  }

  /** Returns whether every name was one of the schema's. */
  boolean run() {
    try {
      Relay relay = new Relay(this);
      validator.setErrorHandler(relay);
      validator.startDocument();
      feed(root);
      validator.endDocument();
      relay.feed = null;
      return onlyKnownNames;
    } catch (SAXException impossible) {
      throw new IllegalStateException("the validator stopped", impossible);
    }
  }

  private void feed(Node node) throws SAXException {
    current = node;
    onlyKnownNames &= node.decl != null;
    attributes.clear();
    for (int i = 0; i < node.attributes.size(); i++) {
      add(node, node.attributes.get(i));
    }
    validator.startElement(node.namespace, node.name, node.name, attributes);
    if (!node.text.isEmpty()) {
      validator.characters(node.text.toCharArray(), 0, node.text.length());
    }
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      boolean reported =
          child.decl != null
              ? child.is(Node.CONFLICT)
              : node.decl != null && !node.decl.type.admits(child.namespace);
      if (!reported) {
        feed(child);
      }
    }
    current = node;
    validator.endElement(node.namespace, node.name, node.name);
  }

  private void add(Node node, Attribute attribute) throws SAXException {
    onlyKnownNames &= node.decl != null && node.decl.type.attribute(attribute) != null;
    if (attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
        && attribute.name().equals("type")) {
      // It names a type of the printed schemas or of a vendor, and ours have neither.
      if (!attribute.value().contains(":") || node.scope == null) {
        return;
      }
      String prefix = attribute.value().substring(0, attribute.value().indexOf(':')).strip();
      if (node.decl != null
          || !XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(node.scope.namespaceOf(prefix))) {
        return;
      }
      validator.startPrefixMapping(prefix, XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }
    attributes.addAttribute(
        attribute.namespace(), attribute.name(), attribute.name(), "CDATA", attribute.value());
  }

  /** An idle validator keeps its last handler, which must not keep the tree. */
  private static final class Relay extends DefaultHandler {
    @Nullable ValidatorFeed feed;

    Relay(ValidatorFeed feed) {
      this.feed = feed;
    }

    @Override
    public void error(SAXParseException problem) {
      requireNonNull(feed).report(problem);
    }
  }

  private void report(SAXParseException problem) {
    String said = String.valueOf(problem.getMessage());
    boolean aboutUri = said.contains("'anyURI'");
    boolean known =
        !aboutUri
            && (current.is(Node.REPORTED)
                || (current.parent != null && current.parent.is(Node.REPORTED)));
    if (known || current == lastReported) {
      return;
    }
    lastReported = current;
    String words =
        aboutUri
            ? "has a URI with a misplaced %, #, [ or ], or a malformed scheme; such characters must be percent-escaped"
            : Secrets.isSecret(current)
                ? "does not fit the schema"
                : "does not fit the schema: "
                    + Words.printable(
                        CONSTRAINT
                            .matcher(said.substring(0, Math.min(300, said.length())))
                            .replaceFirst(""));
    findings.add(
        Code.SCHEMA_INVALID,
        Grade.TOLERATED,
        current,
        root.declared().type.clause,
        Words.tag(current) + " " + words);
  }
}
