package dev.mcptt.xml.cli.examination;

import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.Supplied;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;

/** Lists what a parsed body says, one text or attribute at a time, with its packing taken off. */
final class Statements {
  /**
   * One thing that a body says.
   *
   * @param attribute empty for the text of the element
   * @param subject a hash of the names
   * @param place a hash of the path, with the position among namesakes at each step
   * @param implied whether it only says that an element is there whose text says so too
   */
  record Statement(
      Node node, String attribute, String meaning, long subject, long place, boolean implied) {
    long anywhere() {
      return hash(subject, meaning);
    }

    long inPlace() {
      return mix(anywhere(), place);
    }
  }

  private final Vocabulary vocabulary;
  private final Consumer<Statement> out;
  private final Set<String> inheritable = new HashSet<>();

  private Statements(Vocabulary vocabulary, Consumer<Statement> out) {
    this.vocabulary = vocabulary;
    this.out = out;
  }

  static void forEach(Tree tree, Consumer<Statement> out) {
    Statements statements = new Statements(Vocabulary.of(tree), out);
    if (statements.vocabulary.suppliesAttributes()) {
      statements.collectInheritable(tree.root());
    }
    statements.element(tree.root(), 0);
  }

  /** From anywhere in the body, because a misplaced element is not yet below its parent. */
  private void collectInheritable(Node node) {
    if (!vocabulary.suppliesAnAttributeOf(node)) {
      node.attributes.forEach(attribute -> inheritable.add(attribute.value()));
    }
    node.children.forEach(this::collectInheritable);
  }

  private long subject(Node node) {
    return hash(hash(0, vocabulary.name(node)), vocabulary.namespace(node));
  }

  private void element(Node node, long place) {
    List<String> texts = new ArrayList<>(1);
    List<Node> children = new ArrayList<>(0);
    unpack(node, node, place, texts, children);
    if (texts.size() > 1 && vocabulary.isWrapped(vocabulary.name(node))) {
      // Writing sorts an element's wrappers, and their order says nothing.
      Collections.sort(texts);
    }
    out.accept(new Statement(node, "", "", subject(node), place, !texts.isEmpty()));
    for (int i = 0; i < texts.size(); i++) {
      out.accept(new Statement(node, "", texts.get(i), subject(node), place + i, false));
    }
    Map<Long, Integer> namesakes = new HashMap<>();
    for (Node child : children) {
      long name = subject(child);
      element(child, mix(mix(place, name), namesakes.merge(name, 1, Integer::sum)));
    }
  }

  private void unpack(Node owner, Node node, long place, List<String> texts, List<Node> children) {
    String name = vocabulary.name(owner);
    String own = node.ownText();
    // Around the elements of the schema, white space is layout.
    boolean layout =
        vocabulary.isKnown(name)
            && (!node.children.isEmpty()
                || !vocabulary.holdsText(name)
                || vocabulary.mayHoldElements(name)
                || node.name.equalsIgnoreCase("anyExt"));
    String text = layout ? XmlText.trim(own) : own;
    // A wrong wrapper still gives its own type to the text in it.
    String meaning =
        vocabulary.meaning(
            name,
            node != owner && vocabulary.isWrapped(name)
                ? vocabulary.meaning(vocabulary.name(node), text)
                : text);
    if (layout && !vocabulary.holdsText(name)) {
      meaning = XmlText.withoutSpaces(meaning);
    }
    if (!meaning.isEmpty()) {
      texts.add(meaning);
    }
    for (Attribute attribute : node.attributes) {
      String attributeName = vocabulary.name(attribute);
      String value = vocabulary.meaning(attributeName, attribute.value());
      if (!isSupplied(node, attribute, value)) {
        out.accept(
            new Statement(
                owner, attribute.name(), value, hash(subject(owner), attributeName), place, false));
      }
    }
    // Direct children first, wherever the packing stands among them.
    List<Node> packing = new ArrayList<>(0);
    node.children.forEach(
        child -> (vocabulary.isPacking(name, child) ? packing : children).add(child));
    packing.sort(Comparator.comparing(child -> child.name.equalsIgnoreCase("anyExt")));
    packing.forEach(child -> unpack(owner, child, place, texts, children));
  }

  /**
   * Tells whether an attribute says nothing: writing supplies it, the type attribute only repeats
   * what the content shows, and xsi:nil is reported as dropped.
   */
  private boolean isSupplied(Node node, Attribute attribute, String value) {
    Supplied supplied = vocabulary.supplied(node, attribute);
    if (supplied != Supplied.NOTHING) {
      return supplied == Supplied.EMPTY
          ? attribute.value().isEmpty()
          : inheritable.contains(attribute.value());
    }
    return attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
        ? attribute.name().equals("nil")
        : attribute.name().equalsIgnoreCase("type")
            && (value.equalsIgnoreCase("normal") || value.equalsIgnoreCase("encrypted"));
  }

  private static long hash(long seed, String text) {
    long hash = mix(seed, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private static long mix(long hash, long more) {
    return Long.rotateLeft((hash * 0x9E3779B97F4A7C15L + more + 1) * 0xBF58476D1CE4E5B9L, 29);
  }
}
