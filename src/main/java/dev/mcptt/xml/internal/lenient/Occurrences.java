package dev.mcptt.xml.internal.lenient;

import dev.mcptt.xml.internal.declaration.Choice;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Wildcard;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Checks how often each child occurs. The children are settled and in output order. */
final class Occurrences {
  private final Findings findings;

  Occurrences(Findings findings) {
    this.findings = findings;
  }

  void settle(Node node, ElementType type) {
    Node first = null;
    int count = 0;
    boolean dropped = false;
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      ElementDecl decl = child.decl;
      if (decl == null) {
        continue;
      }
      if (first == null || first.decl != decl) {
        first = child;
        count = 1;
        if (decl.isAnyExt && isEmpty(child) && (decl.choice == null || node.children.size() > 1)) {
          child.parent = null;
          first = null;
          dropped = true;
        }
      } else if (!decl.repeats) {
        dropped |= repeat(child, first, type);
      } else if (count++ == decl.max) {
        findings.add(
            Code.SCHEMA_TOO_MANY,
            Grade.TOLERATED,
            child,
            type.clause,
            Words.tag(node)
                + " has more than "
                + decl.max
                + " "
                + Words.tag(child)
                + "; all are kept");
      }
    }
    if (dropped) {
      node.removeChildren(child -> child.decl != null && child.parent == null);
    }
    for (int i = 0; i < type.required.size(); i++) {
      require(node, type.required.get(i));
    }
    if (node.children.size() != 1) {
      for (int i = 0; i < type.choices.size(); i++) {
        choose(node, type, type.choices.get(i));
      }
    }
  }

  private static boolean isEmpty(Node node) {
    return node.children.isEmpty() && node.attributes.isEmpty() && node.text.isEmpty();
  }

  /** Returns whether the repeat says nothing new and was dropped. */
  private boolean repeat(Node child, Node first, ElementType type) {
    // A wildcard may take a second one as any other element.
    boolean allowed =
        (child.declared().extension && child.declared().choice == null)
            || type.wildcard == Wildcard.ANY;
    String clause = allowed ? type.proseClause : type.clause;
    if (child.sameAs(first)) {
      findings.add(
          Code.SCHEMA_REPEATED,
          Grade.deviation(allowed),
          child,
          clause,
          Words.tag(child)
              + " may occur once; this one repeats line "
              + first.line
              + " and is dropped");
      child.parent = null;
      return true;
    }
    findings.add(
        allowed ? Code.RULE_CONFLICT : Code.SCHEMA_CONFLICT,
        Grade.UNREADABLE,
        child,
        clause,
        Words.tag(child)
            + " may occur once; this one differs from the one on line "
            + first.line
            + ", so neither can be trusted");
    child.mark(Node.CONFLICT);
    return false;
  }

  private void require(Node node, ElementDecl decl) {
    int count = 0;
    for (int i = 0; i < node.children.size() && count < decl.min; i++) {
      count += node.children.get(i).decl == decl ? 1 : 0;
    }
    if (count < decl.min) {
      findings.addMissing(
          node,
          decl.name,
          count,
          node.declared().type.clause,
          Words.tag(node)
              + (decl.min == 1
                  ? " lacks its required <" + decl.name + ">"
                  : " has " + count + " <" + decl.name + "> but needs at least " + decl.min));
    }
  }

  private void choose(Node node, ElementType type, Choice choice) {
    List<Node> chosen = new ArrayList<>(2);
    int values = 0;
    boolean unknownSeen = false;
    for (Node child : node.children) {
      if (child.decl == null) {
        if (choice.hasWildcard && type.admits(child.namespace) && !unknownSeen) {
          unknownSeen = true;
          chosen.add(child);
        }
      } else if (child.decl.choice == choice && !child.is(Node.CONFLICT)) {
        chosen.add(child);
        values +=
            !child.decl.isAnyExt || child.children.stream().anyMatch(inner -> inner.decl != null)
                ? 1
                : 0;
      }
    }
    if (chosen.size() > 1) {
      findings.add(
          Code.SCHEMA_CHOICE,
          values > 1 ? Grade.UNREADABLE : Grade.TOLERATED,
          node,
          type.clause,
          Words.tag(node)
              + " holds "
              + chosen.stream().map(Words::tag).collect(Collectors.joining(" and "))
              + " but may hold only one of them");
    } else if (chosen.isEmpty() && choice.required && node.declared().wrapper == null) {
      findings.addMissing(
          node,
          choice.members.get(0).name,
          0,
          type.clause,
          Words.tag(node)
              + " lacks one of "
              + choice.members.stream()
                  .map(member -> Words.tag(member.name))
                  .collect(Collectors.joining(", ")));
    }
  }
}
