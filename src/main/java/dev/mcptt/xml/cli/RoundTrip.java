package dev.mcptt.xml.cli;

import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.model.Attribute;
import dev.mcptt.xml.internal.model.Node;
import dev.mcptt.xml.internal.model.XmlText;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;

/**
 * Compares the XML that went in with the XML that came out, both as parsed and neither normalised.
 */
final class RoundTrip {
  private static final int MOST_REPORTED = 20;
  private static final Set<String> REARRANGING =
      Set.of(Code.SCHEMA_MISPLACED.id, Code.SCHEMA_REPEATED.id, Code.LIMIT_FINDINGS.id);

  private final Vocabulary vocabulary;
  private final Comparator<Node> byName;
  private final List<Fact> lost = new ArrayList<>();
  private final List<Fact> added = new ArrayList<>();

  /** One thing that a body says: the text of an element, or an attribute. */
  private record Said(String element, String attribute, String meaning) {}

  private record Fact(Said said, Node node) {}

  private RoundTrip(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.byName =
        Comparator.<Node, String>comparing(vocabulary::name).thenComparing(vocabulary::namespace);
  }

  /**
   * Where a finding says that something was moved or merged, a value may turn up elsewhere under
   * its name.
   */
  static List<Finding> compare(Tree before, Tree after, List<Finding> findings) {
    RoundTrip trip = new RoundTrip(Vocabulary.of(before));
    trip.pair(before.root(), after.root());
    if (findings.stream().anyMatch(finding -> REARRANGING.contains(finding.code()))) {
      trip.forgiveThoseIn(after.root(), trip.lost);
      trip.forgiveThoseIn(before.root(), trip.added);
      trip.added.removeIf(
          fact ->
              fact.said.meaning.isEmpty()
                  && fact.said.attribute.isEmpty()
                  && !fact.node.children.isEmpty());
    }
    return trip.report();
  }

  private void pair(Node before, Node after) {
    List<Node> from = new ArrayList<>();
    List<Node> to = new ArrayList<>();
    List<Fact> said = facts(before, from);
    List<Fact> written = facts(after, to);
    Set<Said> inOutput = written.stream().map(Fact::said).collect(Collectors.toSet());
    Set<Said> inInput = said.stream().map(Fact::said).collect(Collectors.toSet());
    said.stream().filter(fact -> !inOutput.contains(fact.said)).forEach(lost::add);
    written.stream().filter(fact -> !inInput.contains(fact.said)).forEach(added::add);
    from.sort(byName);
    to.sort(byName);
    int i = 0;
    int j = 0;
    while (i < from.size() || j < to.size()) {
      int order =
          i == from.size() ? 1 : j == to.size() ? -1 : byName.compare(from.get(i), to.get(j));
      if (order == 0) {
        pair(from.get(i++), to.get(j++));
      } else if (order < 0) {
        visit(from.get(i++), lost::add);
      } else {
        visit(to.get(j++), added::add);
      }
    }
  }

  /** What one element says, with its packing taken off. Its real children go into the list. */
  private List<Fact> facts(Node node, List<Node> children) {
    String name = vocabulary.name(node);
    List<Fact> facts = new ArrayList<>(2);
    unpack(name, node, node, facts, children);
    if (facts.stream().allMatch(fact -> !fact.said.attribute.isEmpty())) {
      facts.add(new Fact(new Said(name, "", ""), node));
    }
    return facts;
  }

  private void unpack(String name, Node owner, Node node, List<Fact> facts, List<Node> children) {
    // Around the elements of the schema, white space is layout.
    boolean layout =
        vocabulary.isKnown(name)
            && (!node.children.isEmpty()
                || !vocabulary.holdsText(name)
                || node.name.equalsIgnoreCase("anyExt"));
    String text = layout ? XmlText.withoutSpaces(node.ownText()) : node.ownText();
    String meaning = vocabulary.meaning(name, text);
    if (!meaning.isEmpty()) {
      facts.add(new Fact(new Said(name, "", meaning), owner));
    }
    for (Attribute attribute : node.attributes) {
      String attributeName = vocabulary.name(attribute);
      String value = vocabulary.meaning(attributeName, attribute.value());
      if (!isSupplied(attribute, value)) {
        facts.add(new Fact(new Said(name, attributeName, value), owner));
      }
    }
    for (Node child : node.children) {
      if (vocabulary.isPacking(name, child)) {
        unpack(name, owner, child, facts, children);
      } else {
        children.add(child);
      }
    }
  }

  /** The type attribute only repeats what the content shows, and xsi:nil is reported as dropped. */
  private static boolean isSupplied(Attribute attribute, String value) {
    return attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
        ? attribute.name().equals("nil")
        : attribute.name().equalsIgnoreCase("type")
            && (value.equalsIgnoreCase("normal") || value.equalsIgnoreCase("encrypted"));
  }

  private void visit(Node node, Consumer<Fact> visitor) {
    List<Node> children = new ArrayList<>();
    facts(node, children).forEach(visitor);
    children.forEach(child -> visit(child, visitor));
  }

  private void forgiveThoseIn(Node root, List<Fact> facts) {
    Set<Said> open = facts.stream().map(Fact::said).collect(Collectors.toCollection(HashSet::new));
    if (!open.isEmpty()) {
      visit(root, fact -> open.remove(fact.said));
    }
    facts.removeIf(fact -> !open.contains(fact.said));
  }

  private List<Finding> report() {
    List<Finding> findings = new ArrayList<>();
    for (Fact fact : lost.subList(0, Math.min(MOST_REPORTED, lost.size()))) {
      Fact instead =
          added.stream()
              .filter(
                  other ->
                      other.said.element.equals(fact.said.element)
                          && other.said.attribute.equals(fact.said.attribute))
              .findFirst()
              .orElse(null);
      added.remove(instead);
      findings.add(
          difference(
              fact,
              fact.node.line,
              "went in as "
                  + value(fact)
                  + (instead == null
                      ? " and did not come out"
                      : " and came out as " + value(instead))));
    }
    added.stream()
        .limit(MOST_REPORTED)
        .forEach(
            fact ->
                findings.add(
                    difference(fact, 0, "came out as " + value(fact) + " and did not go in")));
    return findings;
  }

  private static String value(Fact fact) {
    return fact.said.meaning.isEmpty()
        ? "an element without text"
        : Words.quote(fact.node, fact.said.meaning);
  }

  private static Finding difference(Fact fact, int line, String what) {
    String subject =
        (fact.said.attribute.isEmpty()
                ? ""
                : "the attribute " + Words.quote(fact.said.attribute.substring(1).strip()) + " of ")
            + Words.tag(fact.node);
    return Code.XML_ROUND_TRIP.at(
        Grade.UNREADABLE,
        line,
        line == 0 ? 0 : fact.node.column,
        Words.path(fact.node),
        "the round trip changed the body: "
            + subject
            + " "
            + what
            + "; that is a fault of mcptt-xml");
  }
}
