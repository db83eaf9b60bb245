package dev.mcptt.xml.internal.rules;

import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The rules that the hints {@code needs}, {@code unique} and {@code domain} state. */
public class DocumentRules implements ProseRules {
  @Override
  public final void check(Node root, ProseReport report) {
    root.visitKnown(
        node -> {
          checkHints(node, report);
          checkElement(node, report);
        });
  }

  /** Adds the rules of one kind. */
  protected void checkElement(Node node, ProseReport report) {}

  private static void checkHints(Node node, ProseReport report) {
    ElementDecl decl = node.declared();
    for (String needed :
        (decl.annotation.hint("needs") + " " + decl.type.annotation.hint("needs")).split(" ", -1)) {
      need(node, needed, "", report);
    }
    String unique = decl.type.annotation.hint("unique");
    Set<String> seen = new HashSet<>();
    for (Node child : node.children) {
      String id = unique.isEmpty() ? "" : value(child, unique);
      if (!id.isEmpty() && !seen.add(id)) {
        report.error(
            Code.RULE_DOCUMENT, child, "another " + Words.tag(child) + " has the same " + unique);
      }
    }
    String domain = node.attribute("domain");
    if (domain != null
        && !decl.type.annotation.hint("domain").isEmpty()
        && !domain.matches("(?:[\\p{Alnum}-]{1,63}+(?:\\.|$))++")) {
      report.error(Code.RULE_DOCUMENT, node, Words.quote(domain) + " is not a domain name");
    }
  }

  private static String value(Node node, String name) {
    String attribute = node.attribute(name);
    return attribute != null ? attribute : ProseReport.text(node, name);
  }

  /** Reports unless one of the children or attributes in {@code a|b|@c} is there. */
  protected static void need(Node node, String names, String why, ProseReport report) {
    if (!names.isEmpty()
        && Stream.of(names.split("\\|", -1))
            .noneMatch(
                name ->
                    name.startsWith("@")
                        ? node.attribute(name.substring(1)) != null
                        : node.find(name) != null)) {
      String words =
          names
              .replaceAll("@(.*)", "the attribute $1")
              .replaceAll("(?<=^|\\|)([^| ]++)(?! )", "<$1>");
      report.error(
          Code.RULE_DOCUMENT, node, Words.tag(node) + " needs " + words.replace("|", " or ") + why);
    }
  }
}
