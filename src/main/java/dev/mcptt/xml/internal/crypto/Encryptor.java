package dev.mcptt.xml.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.EncryptedValue;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.io.TreeWriter;
import dev.mcptt.xml.internal.lenient.LenientPass;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.Namespaces;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import dev.mcptt.xml.limit.Limits;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import javax.crypto.SecretKey;

/** Encrypts the chosen items of one normalised tree. */
public final class Encryptor {
  private final SecretKey key;
  private final String keyName;
  private final Items items;
  private final Limits limits;
  private int count;

  public Encryptor(SecretKey key, int keyId, Set<String> items, Limits limits) {
    this.key = key;
    this.keyName = KeyNames.of(keyId);
    this.items = new Items(items);
    this.limits = limits;
  }

  /** Returns whether anything was encrypted. */
  public boolean encrypt(Tree tree) {
    tree.root()
        .visitKnown(
            node -> {
              for (int i = 0; i < node.attributes.size(); i++) {
                Attribute attribute = node.attributes.get(i);
                if (Ciphertexts.isUri(attribute.value())) {
                  requireOurs(node, EncryptedUri.parse(attribute.value()).keyId());
                } else if (items.has(node, attribute)) {
                  node.replaceAttribute(
                      i,
                      attribute.withValue(
                          EncryptedUri.of(seal(attribute.value().getBytes(UTF_8)), keyName)
                              .toString()));
                }
              }
              if (Ciphertexts.isUri(node.text)) {
                requireOurs(node, EncryptedUri.parse(node.text).keyId());
              }
              if (node.declared().wrapper != null) {
                encryptContent(node, tree.schema());
              }
              refuseStrays(node, tree.schema());
            });
    LenientPass.settle(tree.root(), tree.schema(), Findings.forWriting(limits));
    return count > 0;
  }

  private void encryptContent(Node node, BodySchema schema) {
    Node present = node.encryptedData();
    if (present != null) {
      Node info = present.find("KeyInfo");
      Node name = info == null ? null : info.find("KeyName");
      requireOurs(node, name == null ? keyName : name.text);
      if (!node.text.isEmpty() || node.find(requireNonNull(node.declared().wrapper)) != null) {
        throw refusal(node, "holds a plain value beside an encrypted one");
      }
    } else if (items.has(node)
        && !node.isBelowClear()
        && !Ciphertexts.isUri(ProseReport.text(node))) {
      refuseCiphertext(node);
      byte[] sealed = seal(TreeWriter.content(node, schema, limits));
      node.text = "";
      node.children = List.of();
      node.setAttribute("type", "Encrypted");
      Node data = create(node, "EncryptedData");
      data.setAttribute("Type", Namespaces.ENCRYPTION + "Content");
      create(data, "EncryptionMethod").setAttribute("Algorithm", EncryptedValue.AES_128_GCM);
      create(create(data, "KeyInfo"), "KeyName").text = keyName;
      create(create(data, "CipherData"), "CipherValue").text =
          Base64.getEncoder().encodeToString(sealed);
    }
  }

  private static void refuseCiphertext(Node node) {
    if (Ciphertexts.holdsData(node)) {
      // A receiver refuses a plaintext that is encrypted again.
      throw refusal(
          node,
          "holds an <EncryptedData> of another namespace or in the wrong place; set or remove it first");
    }
    if (saysEncrypted(node)) {
      // A receiver would take the text for a value.
      throw refusal(
          node,
          "has type=\"Encrypted\" but no EncryptedData, so its text may be a ciphertext; set or remove it first");
    }
  }

  private static boolean saysEncrypted(Node node) {
    for (Attribute attribute : node.attributes) {
      if (attribute.isSpelled("type")
          && XmlText.trim(attribute.value()).equalsIgnoreCase("Encrypted")) {
        return true;
      }
    }
    return false;
  }

  /** An item inside an unknown element cannot be encrypted, and must not go out in the clear. */
  private void refuseStrays(Node node, BodySchema schema) {
    for (Node child : node.children) {
      Node stray =
          child.decl != null || node.isBelowClear() ? null : items.firstClear(child, schema);
      if (stray != null) {
        throw refusal(
            node, "holds " + Words.tag(stray) + " in a place where it cannot be encrypted");
      }
    }
  }

  private static Node create(Node parent, String name) {
    return parent.create(requireNonNull(parent.declared().type.child(name)));
  }

  private byte[] seal(byte[] plaintext) {
    count++;
    return Gcm.encrypt(key, plaintext);
  }

  /** The next hop could not read what is still under the last hop's key. */
  private void requireOurs(Node node, String name) {
    if (!name.equals(keyName)) {
      throw refusal(
          node,
          "is still encrypted under the key "
              + KeyNames.describe(name)
              + "; unprotect it with that key first");
    }
  }

  private static McpttXmlException refusal(Node node, String why) {
    return new McpttXmlException(
        Code.PROTECTION_ENCRYPTED.at(
            Grade.UNREADABLE,
            0,
            0,
            Words.path(node),
            "cannot protect: " + Words.tag(node) + " " + why));
  }
}
