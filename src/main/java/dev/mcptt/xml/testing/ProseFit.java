package dev.mcptt.xml.testing;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.model.ElementDecl;
import dev.mcptt.xml.internal.model.Node;
import java.util.Comparator;

/** Mends what random choices break of the rules that span several elements. */
final class ProseFit {
  private ProseFit() {}

  static void apply(Node node, RandomText text) {
    if (node.declared().type.leaf) {
      return;
    }
    switch (node.name) {
      case "mbms-listening-status", "mbs-listening-status" -> ensure(node, "session-id", text);
      case "mbms-suspension-status" ->
          count(node, "number-of-reported-bearers", "suspended-TMGI", "other-TMGI");
      case "mbs-session-de-announcement-status" ->
          count(
              node,
              "number-of-reported-sessions",
              "deleted-mbs-session-id",
              "other-mbs-session-id");
      case "mcpttregroup" -> ensure(node, "mcpttregroup-Params", text);
      case "mcpttregroup-Params" -> {
        if (node.find("users-for-regroup") == null) {
          ensure(node, "groups-for-regroup", text);
        } else {
          node.removeChildren(child -> child.name.equals("groups-for-regroup"));
        }
      }
      case "signatures" -> ensure(node, "Signature", text);
      case "Reference" -> node.setAttribute("URI", "cid:part@fire.example");
      default -> {}
    }
  }

  /** Adds a child that is absent, with all that it requires. */
  private static void ensure(Node parent, String name, RandomText text) {
    if (parent.find(name) != null) {
      return;
    }
    ElementDecl decl = requireNonNull(parent.declared().type.child(name));
    Node child = parent.create(decl);
    if (decl.type.text != null) {
      child.text = text.of(decl.type.text, decl.prose);
    }
    decl.type.required.forEach(required -> ensure(child, required.name, text));
    parent.children.sort(Comparator.comparingInt(sibling -> sibling.declared().rank));
  }

  private static void count(Node status, String count, String affected, String other) {
    status
        .findAll(count)
        .forEach(
            number ->
                number.text =
                    Integer.toString(
                        status.findAll(affected).size() + status.findAll(other).size()));
  }
}
