package dev.mcptt.xml.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.EncryptedValue;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.io.TreeWriter;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.Namespaces;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.OptionalInt;
import javax.crypto.SecretKey;

/**
 * Encrypts the chosen items of normalised trees, which stay normalised. An instance serves one
 * message.
 */
public final class Encryptor {
  // Encrypting makes a short value twenty times as long, so a hostile body could fill the heap.
  private static final int MOST_GROWTH = 6;
  private static final int MARKUP_OF_AN_ELEMENT = 350;
  private static final int MARKUP_OF_A_URI = 100;

  private static final Attribute ENCRYPTED = new Attribute("", "type", "", "Encrypted");
  private static final List<Attribute> CONTENT =
      List.of(new Attribute("", "Type", "", Namespaces.ENCRYPTION + "Content"));
  private static final List<Attribute> ALGORITHM =
      List.of(new Attribute("", "Algorithm", "", EncryptedValue.AES_128_GCM));

  private final SecretKey key;
  private final int keyId;
  private final String keyName;
  private final boolean legacyUris;
  private final Limits limits;
  private long written;

  public Encryptor(SecretKey key, int keyId, boolean legacyUris, Limits limits) {
    this.key = key;
    this.keyId = keyId;
    this.keyName = KeyNames.of(keyId);
    this.legacyUris = legacyUris;
    this.limits = limits;
  }

  /** Returns whether anything was encrypted. */
  public boolean encrypt(Tree tree, Items items) {
    long before = written;
    walk(tree.root(), items, tree.schema());
    return written > before;
  }

  /** Counts octets that protecting has made, and refuses to go on past a multiple of the limit. */
  public void count(int octets) {
    written += octets;
    if (written > (long) MOST_GROWTH * limits.get(Limit.BYTES)) {
      throw LimitBreach.of(
          Limit.BYTES,
          limits,
          "bytes, " + MOST_GROWTH + " times over, in the body once it is protected");
    }
  }

  private void walk(Node node, Items items, BodySchema schema) {
    for (int i = 0; i < node.attributes.size(); i++) {
      Attribute attribute = node.attributes.get(i);
      if (items.isClear(node, attribute)) {
        node.replaceAttribute(
            i,
            attribute.withValue(
                EncryptedUri.write(
                    seal(attribute.value().getBytes(UTF_8), MARKUP_OF_A_URI),
                    keyName,
                    legacyUris)));
      } else {
        requireOursIfUri(node, attribute.value());
      }
    }
    if (items.isClear(node)) {
      encryptContent(node, schema);
      return;
    }
    requireOursIfUri(node, node.text);
    if (node.declared().wrapper != null && node.encryptedData() != null) {
      checkEncrypted(node);
    }
    Node stray = items.firstClearStray(node, schema);
    if (stray != null) {
      throw refusal(node, "holds " + Words.tag(stray) + " in a place where it cannot be encrypted");
    }
    for (int i = 0; i < node.children.size(); i++) {
      if (node.children.get(i).decl != null) {
        walk(node.children.get(i), items, schema);
      }
    }
  }

  private void encryptContent(Node node, BodySchema schema) {
    refuseCiphertext(node);
    byte[] sealed = seal(TreeWriter.content(node, schema, limits), MARKUP_OF_AN_ELEMENT);
    List<Attribute> attributes = new ArrayList<>(node.attributes);
    attributes.removeIf(attribute -> attribute.isSpelled("type"));
    attributes.add(0, ENCRYPTED);
    node.attributes = attributes;
    node.text = "";
    node.children = List.of();
    Node data = create(node, "EncryptedData");
    data.attributes = CONTENT;
    create(data, "EncryptionMethod").attributes = ALGORITHM;
    create(create(data, "KeyInfo"), "KeyName").text = keyName;
    create(create(data, "CipherData"), "CipherValue").text =
        Base64.getEncoder().encodeToString(sealed);
  }

  private void checkEncrypted(Node node) {
    Node info = requireNonNull(node.encryptedData()).find("KeyInfo");
    Node name = info == null ? null : info.find("KeyName");
    requireOurs(node, name == null ? keyName : name.text);
    if (!node.text.isEmpty() || node.find(requireNonNull(node.declared().wrapper)) != null) {
      throw refusal(node, "holds a plain value beside an encrypted one");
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

  private static Node create(Node parent, String name) {
    return parent.create(requireNonNull(parent.declared().type.child(name)));
  }

  private byte[] seal(byte[] plaintext, int markup) {
    count(markup + plaintext.length * 4 / 3);
    return Gcm.encrypt(key, plaintext);
  }

  private void requireOursIfUri(Node node, String text) {
    if (Ciphertexts.isUri(text)) {
      requireOurs(node, EncryptedUri.parse(text).keyId());
    }
  }

  /** The next hop could not read what is still under the last hop's key. */
  private void requireOurs(Node node, String name) {
    if (!KeyNames.parse(name).equals(OptionalInt.of(keyId))) {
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
