package dev.mcptt.xml.internal.rules;

import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reports breaches of one clause. */
public record ProseReport(Findings findings, String clause) {
  public void error(Code code, Node node, String message) {
    findings.add(code, Grade.TOLERATED, node, clause, message);
  }

  public void unreadable(Code code, Node node, String message) {
    findings.add(code, Grade.UNREADABLE, node, clause, message);
  }

  public void warning(Code code, Node node, String message) {
    findings.add(code, Grade.WARNING, node, clause, message);
  }

  /**
   * Reports each element whose attribute repeats an earlier one's, and returns the first for each
   * value.
   */
  public Map<String, Node> unique(List<Node> elements, String attribute, Code code) {
    return unique(elements, attribute, code, Grade.TOLERATED);
  }

  public Map<String, Node> unique(List<Node> elements, String attribute, Code code, Grade grade) {
    Map<String, Node> first = new LinkedHashMap<>();
    for (Node element : elements) {
      String value = element.attribute(attribute);
      Node earlier = value == null ? null : first.putIfAbsent(value, element);
      if (value != null && earlier != null) {
        findings.add(
            code,
            grade,
            element,
            attribute,
            clause,
            "the "
                + attribute
                + " "
                + Words.quote(value)
                + " of "
                + Words.tag(element)
                + " is already used by "
                + Words.tag(earlier)
                + " on line "
                + earlier.line
                + "; it must be unique");
      }
    }
    return first;
  }

  /** The plain text of a child or of its wrapper; "" if there is none. */
  public static String text(Node parent, String name) {
    Node child = parent.find(name);
    return child == null ? "" : text(child);
  }

  public static String text(Node node) {
    String wrapper = node.declared().wrapper;
    return wrapper == null ? node.text : text(node, wrapper);
  }

  public static List<Node> below(Node top, Predicate<Node> which) {
    List<Node> found = new ArrayList<>();
    top.visitKnown(
        node -> {
          if (which.test(node)) {
            found.add(node);
          }
        });
    return found;
  }
}
