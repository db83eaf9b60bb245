package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.tree.Node;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A release of TS 24.379, which reports what the hints say that its schemas lack. */
public final class Release {
  private static final int FIRST = 17;
  // The schemas that the hints were taken from.
  private static final List<String> VERSIONS =
      List.of("V17.15.0", "V18.13.0", "V19.4.0", "V20.0.0");

  private final int number;

  public Release(int number) {
    this.number = require(number);
  }

  /** Refuses a release whose schemas were not compared. */
  public static int require(int number) {
    int last = FIRST + VERSIONS.size() - 1;
    if (number < FIRST || number > last) {
      throw new IllegalArgumentException(
          "Release "
              + number
              + " cannot be checked: "
              + (number < FIRST ? "its schemas were not compared" : "it is not known")
              + "; choose from "
              + FIRST
              + " to "
              + last);
    }
    return number;
  }

  /** Checks a normalised element and all that is below it. */
  public void check(Node node, Findings findings) {
    ElementDecl decl = node.declared();
    for (Attribute attribute : node.attributes) {
      AttributeDecl known = decl.type.attribute(attribute);
      if (known != null && known.notIn().contains(number)) {
        report(
            node,
            known.name(),
            !decl.type.admits(attribute),
            "has no attribute " + known.name() + " on " + Words.tag(node),
            findings);
      }
    }
    checkValue(node, decl.type.text, true, findings);
    checkValue(node, decl.prose, false, findings);
    if (!decl.bareIn.isEmpty()) {
      checkWrapping(node, findings);
    }
    if (decl.type.oneChildIn.contains(number)) {
      checkOneChild(node, findings);
    }
    for (Node child : node.children) {
      if ((child.decl == null ? decl.type.wildcardNotIn : child.decl.notIn).contains(number)) {
        report(
            child,
            "",
            !decl.isAnyExt,
            "has no " + Words.tag(child) + " in " + Words.tag(node),
            findings);
      } else if (child.decl != null) {
        check(child, findings);
      }
    }
  }

  private void checkValue(
      Node node, @Nullable SimpleType type, boolean bySchema, Findings findings) {
    if (type != null && type.valuesNotIn().getOrDefault(node.text, Set.of()).contains(number)) {
      report(
          node,
          "",
          bySchema,
          "has no value " + Words.quote(node.text) + " for " + Words.tag(node),
          findings);
    }
  }

  private void checkWrapping(Node node, Findings findings) {
    Node value = node.find(requireNonNull(node.declared().wrapper));
    // The wrapper that the pass puts around bare text has the position of its owner.
    boolean wasBare =
        value != null
            && !node.is(Node.DECRYPTED)
            && value.line == node.line
            && value.column == node.column;
    if (wasBare != node.declared().bareIn.contains(number)) {
      report(
          node,
          "",
          true,
          "takes "
              + Words.tag(node)
              + " only as "
              + (wasBare ? "Normal/Encrypted content" : "bare text"),
          findings);
    }
  }

  /** Any number of a vendor's elements count as one, because the wildcard repeats. */
  private void checkOneChild(Node node, Findings findings) {
    for (int i = 1; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      if (child.decl != null || node.children.get(0).decl != null) {
        report(
            child,
            "",
            true,
            "has no place for " + Words.tag(child) + " beside " + Words.tag(node.children.get(0)),
            findings);
        return;
      }
    }
  }

  private void report(
      Node node, String attribute, boolean rejected, String lack, Findings findings) {
    findings.add(
        Code.SCHEMA_RELEASE,
        Grade.deviation(!rejected),
        node,
        attribute,
        "TS 24.379 " + VERSIONS.get(number - FIRST),
        "Release "
            + number
            + " "
            + lack
            + (rejected
                ? ", so a peer that validates rejects the body"
                : ", so a peer of that release does not act on it"));
  }
}
