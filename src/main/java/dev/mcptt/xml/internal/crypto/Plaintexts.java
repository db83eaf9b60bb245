package dev.mcptt.xml.internal.crypto;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.Characters;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Parses decrypted markup as untrusted input, with the namespaces of its parent. No message quotes
 * it.
 */
final class Plaintexts {
  // The usual length of the tags around a plaintext.
  private static final int STAND_IN = 80;

  private final TreeReader reader;
  private final Limits limits;
  private long parsed;

  Plaintexts(TreeReader reader, Limits limits) {
    this.reader = reader;
    this.limits = limits;
  }

  /** Returns a stand-in for the parent that holds the content. */
  Node parse(String plaintext, Node parent, int depth) {
    StringBuilder document = new StringBuilder(plaintext.length() + STAND_IN).append("<content");
    // Parsing the declaration costs as much as the rest, and only another one makes it matter.
    boolean declares = plaintext.contains("xmlns");
    if (declares) {
      document.append(" xmlns=\"").append(escaped(parent.namespace)).append('"');
    }
    Map<String, String> used = new HashMap<>();
    if (parent.scope != null) {
      parent.scope.findUsed(plaintext, used);
    }
    used.forEach(
        (prefix, namespace) ->
            document
                .append(" xmlns:")
                .append(prefix)
                .append("=\"")
                .append(escaped(namespace))
                .append('"'));
    document.append('>').append(plaintext).append("</content>");
    parsed += document.length();
    // Twice, to leave room for the stand-ins.
    LimitBreach.checkSize(parsed / 2, limits);
    char[] chars = new char[document.length()];
    document.getChars(0, chars.length, chars, 0);
    Node content;
    try {
      content = reader.readAtDepth(new Characters(chars, 0, chars.length, 0), depth - 1);
    } catch (McpttXmlException refused) {
      String code = refused.finding().code();
      if (code.startsWith("limit.")) {
        throw LimitBreach.of(
            Limit.valueOf(code.substring("limit.".length()).toUpperCase(Locale.ROOT)),
            limits,
            "for " + code + " in the plaintext of " + Words.tag(parent),
            parent.line,
            parent.column);
      }
      if (plaintext.indexOf('<') >= 0) {
        throw Decryptor.failure(parent, "its plaintext is not well-formed XML");
      }
      // A bare value that was not escaped, such as a URI with an ampersand.
      content = new Node("", "content");
      content.text = plaintext;
    }
    adopt(content, parent, declares ? "" : parent.namespace);
    return content;
  }

  private static void adopt(Node node, Node parent, String inherited) {

    node.line = parent.line;
    node.column = parent.column;
    if (node.namespace.isEmpty()) {
      node.namespace = inherited;
    }
    for (int i = 0; i < node.children.size(); i++) {
      adopt(node.children.get(i), parent, inherited);
    }
  }

  private static String escaped(String namespace) {
    return namespace.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
