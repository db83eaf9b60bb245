package dev.mcptt.xml.internal.lenient;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Lost;
import dev.mcptt.xml.internal.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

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

  /** Tells whether an element around a stray has its one value of a name, which is then read. */
  private boolean isReadElsewhere(@Nullable Node around, String folded) {
    return around != null
        && (holdsOne(around, folded)
            || (around.declared().type.anyExt != null
                && children.apply(around, around.declared().type.anyExt).stream()
                    .anyMatch(anyExt -> holdsOne(anyExt, folded)))
            || (!around.declared().repeats && isReadElsewhere(around.parent, folded)));
  }

  private boolean holdsOne(Node node, String folded) {
    return node.declared().type.spelled(folded).stream()
        .anyMatch(decl -> !decl.repeats && !decl.once && !children.apply(node, decl).isEmpty());
  }

  /** For one in the body's own namespace that a wildcard admits. */
  private void reportAdmitted(Node stray, Node parent) {
    List<Node> lost = Lost.in(stray, parent, schema);
    String clause = parent.declared().type.proseClause;
    Node missed =
        lost.stream()
            .filter(node -> !isReadElsewhere(parent, ElementType.fold(node.name)))
            .findFirst()
            .orElse(null);
    if (missed != null) {
      findings.add(
          Code.RULE_MISPLACED,
          Grade.UNREADABLE,
          stray,
          clause,
          Words.tag(missed) + " stands below " + place(parent) + ", where it cannot be read");
    } else if (stray.namespace.equals(schema.root().namespace) || stray.namespace.isEmpty()) {
      findings.add(
          Code.SCHEMA_UNKNOWN_ELEMENT,
          Grade.WARNING,
          stray,
          clause,
          Words.tag(stray)
              + " is not one of the elements that "
              + place(parent)
              + " is known to hold; it is kept as it is");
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
    } else if (own) {
      reportAdmitted(stray, parent);
    } else if (type.hasPlaceFor(ElementType.fold(stray.name))) {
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
