package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Reports the elements that have no place to go, and what of the standard they hide. */
final class Unknowns {
  private final BodySchema schema;
  private final Findings findings;
  private final BiFunction<Node, ElementDecl, List<Node>> children;
  private final Map<Node, Boolean> obscured = new HashMap<>();

  /** The function gives the children of a declaration, as they stand after all moves. */
  Unknowns(
      BodySchema schema, Findings findings, BiFunction<Node, ElementDecl, List<Node>> children) {
    this.schema = schema;
    this.findings = findings;
    this.children = children;
  }

  static String place(Node parent) {
    return parent.declared().isAnyExt
        ? "the <anyExt> of " + Words.tag(requireNonNull(parent.parent))
        : Words.tag(parent);
  }

  private static boolean hasNamesake(ElementType type, String folded) {
    return !type.spelled(folded).isEmpty()
        || (type.anyExt != null && !type.anyExt.type.spelled(folded).isEmpty());
  }

  /** Tells whether an element around a stray has a place for a name, and nothing in it. */
  private boolean isMissed(Node parent, String folded) {
    for (Node at = parent; at != null; at = at.parent) {
      ElementDecl around = at.declared();
      if (around.wrapper == null && !around.isAnyExt && lacks(at, folded)) {
        return true;
      }
    }
    return false;
  }

  private boolean lacks(Node node, String folded) {
    ElementType type = node.declared().type;
    return hasNamesake(type, folded)
        && !holds(node, folded)
        && (type.anyExt == null
            || children.apply(node, type.anyExt).stream()
                .noneMatch(anyExt -> holds(anyExt, folded)));
  }

  private boolean holds(Node node, String folded) {
    return node.declared().type.spelled(folded).stream()
        .anyMatch(decl -> !children.apply(node, decl).isEmpty());
  }

  /** For one in the body's own namespace that a wildcard admits. */
  private void reportAdmitted(Node stray, Node parent) {
    Node missed = stray.firstOwn(schema, folded -> isMissed(parent, folded));
    Node holder = missed == null || missed == stray ? parent : requireNonNull(missed.parent);
    while (holder != parent && holder.name.equals("anyExt")) {
      holder = requireNonNull(holder.parent);
    }
    String clause = parent.declared().type.proseClause;
    if (missed != null && holder == parent && parent.declared().isAnyExt) {
      findings.add(
          Code.RULE_MISPLACED,
          Grade.UNREADABLE,
          stray,
          clause,
          Words.tag(missed)
              + " stands below "
              + place(parent)
              + ", where it cannot be read, and is missing from its own place");
    } else {
      // What is inside another element belongs to that one, which a later release may define.
      findings.add(
          Code.SCHEMA_UNKNOWN_ELEMENT,
          Grade.WARNING,
          stray,
          clause,
          Words.tag(stray)
              + " is not one of the elements that "
              + place(parent)
              + " is known to hold; it is kept as it is"
              + (missed == null || missed == stray
                  ? ""
                  : ", and the " + Words.tag(missed) + " in it is not read"));
    }
  }

  void report(Node stray) {
    Node parent = requireNonNull(stray.parent);
    boolean own = schema.mayBeOwn(stray.namespace);
    ElementType type = parent.declared().type;
    boolean admitted = type.admits(stray.namespace);
    // Where they leave no value, one finding about the value speaks for all of them.
    if (type.text != null
        && obscured.computeIfAbsent(parent, unused -> Node.obscure(parent.text, parent.children))) {
      return;
    }
    if (!admitted) {
      Node lost = own ? stray.firstOwn(schema, schema.names()::contains) : null;
      findings.add(
          Code.SCHEMA_UNKNOWN_ELEMENT,
          lost == null ? Grade.TOLERATED : Grade.UNREADABLE,
          stray,
          type.clause,
          Words.tag(stray)
              + (own ? "" : " of the namespace " + Words.quote(stray.namespace))
              + " is not allowed in "
              + Words.tag(parent)
              + (lost == null
                  ? "; it is kept as it is"
                  : "; it is kept, but " + Words.tag(lost) + " cannot be read there"));
    } else if (stray.namespace.equals(schema.root().namespace) || stray.namespace.isEmpty()) {
      reportAdmitted(stray, parent);
    } else if (!own && hasNamesake(type, ElementType.fold(stray.name))) {
      findings.add(
          Code.SCHEMA_UNKNOWN_ELEMENT,
          Grade.WARNING,
          stray,
          type.proseClause,
          Words.tag(stray)
              + " is in the namespace "
              + Words.quote(stray.namespace)
              + ", so it is kept as a vendor's and not read as the standard's element of that name");
    }
  }
}
