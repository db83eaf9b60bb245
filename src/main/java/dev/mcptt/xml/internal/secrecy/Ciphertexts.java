package dev.mcptt.xml.internal.secrecy;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.syntax.Namespaces;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.util.List;

/**
 * Decides what is encrypted (TS 24.379 6.6.2.4.1): an element that holds EncryptedData, and any
 * text that is an encrypted URI, whatever its type or place.
 */
public final class Ciphertexts {
  private static final String NAME = "EncryptedData";

  private Ciphertexts() {}

  public static boolean isUri(String text) {
    return EncryptedUri.matches(text);
  }

  /**
   * Tells whether an element is EncryptedData, also with a slip in its name or namespace. A
   * vendor's element of that name is the vendor's business.
   */
  public static boolean isData(Node element, BodySchema schema) {
    return element.name.equalsIgnoreCase(NAME)
        && (element.namespace.equals(Namespaces.ENCRYPTION) || schema.mayBeOwn(element.namespace));
  }

  public static boolean anyIsData(List<Node> elements, BodySchema schema) {
    for (int i = 0; i < elements.size(); i++) {
      if (isData(elements.get(i), schema)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether anything named EncryptedData stands below an element. Inside a value, even a
   * vendor's makes the value doubtful.
   */
  public static boolean holdsData(Node element) {
    for (Node child : element.children) {
      if (child.name.equalsIgnoreCase(NAME) || holdsData(child)) {
        return true;
      }
    }
    return false;
  }
}
