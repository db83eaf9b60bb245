package dev.mcptt.xml.internal.lenient;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises an element whose name or namespace is slightly off, and mends it. */
final class Names {
  private final BodySchema schema;
  private final Findings findings;

  Names(BodySchema schema, Findings findings) {
    this.schema = schema;
    this.findings = findings;
  }

  /** The child of a type that an element can only mean. */
  @Nullable ElementDecl meant(Node node, ElementType parent) {
    List<ElementDecl> candidates = parent.spelled(ElementType.fold(node.name));
    if (candidates.isEmpty() || !schema.mayBeOwn(node.namespace)) {
      return null;
    }
    for (ElementDecl candidate : candidates) {
      if (candidate.namespace.equalsIgnoreCase(node.namespace)) {
        return candidate;
      }
    }
    // The services have elements of the same names, and a slip must not change the service.
    char[] given = ElementType.fold(node.namespace.strip()).toCharArray();
    return Collections.max(
        candidates, Comparator.comparingInt(candidate -> alike(given, candidate)));
  }

  /** For how many characters a namespace starts as that of a declaration does. */
  private static int alike(char[] namespace, ElementDecl decl) {
    int first = Arrays.mismatch(namespace, ElementType.fold(decl.namespace).toCharArray());
    return first < 0 ? namespace.length : first;
  }

  /** Gives an element the name and namespace of its declaration, and reports what that changes. */
  void identify(Node node, ElementDecl decl, boolean admittedAsItIs, String clause) {
    Grade grade = Grade.deviation(admittedAsItIs);
    if (!node.name.equals(decl.name)) {
      findings.add(
          Code.SCHEMA_NAME,
          grade,
          node,
          clause,
          Words.tag(node) + " was read as <" + decl.name + ">, which is how the schema spells it");
    }
    if (!node.namespace.equals(decl.namespace)) {
      findings.add(
          Code.SCHEMA_NAMESPACE,
          grade,
          node,
          decl.type.clause,
          Words.tag(node)
              + (node.namespace.isEmpty()
                  ? " has no namespace"
                  : " is in the namespace " + Words.quote(node.namespace))
              + "; it belongs in \""
              + decl.namespace
              + "\"");
      adopt(node, node.namespace, decl.namespace);
    }
    node.identifyAs(decl);
  }

  /** One forgotten declaration is one finding, so the elements below follow. */
  private static void adopt(Node parent, String wrong, String right) {
    for (int i = 0; i < parent.children.size(); i++) {
      Node child = parent.children.get(i);
      if (child.namespace.equals(wrong)) {
        child.namespace = right;
        adopt(child, wrong, right);
      }
    }
  }
}
