package dev.mcptt.xml.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.body.EncryptedValue;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.codec.Codec;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.KeyNames;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/**
 * Decrypts every item of one tree as it was parsed, so that the plaintext meets the lenient pass
 * like any other input.
 */
public final class Decryptor {
  private static final String CLAUSE = " (TS 24.379 6.6.2.4)";

  private final Function<String, List<SecretKey>> keys;
  private final Plaintexts plaintexts;
  private int count;

  /**
   * The function gives the keys that a name may mean. The name is empty where the sender gave none.
   */
  public Decryptor(Function<String, List<SecretKey>> keys, Codec codec) {
    this.keys = keys;
    this.plaintexts = new Plaintexts(codec.reader(), codec.limits());
  }

  /** Returns whether anything was encrypted. After a failure the tree must be dropped. */
  public boolean decrypt(Tree tree) {
    walk(tree.root(), tree.schema(), 1);
    return count > 0;
  }

  /** Decrypts a URI that stands in a header. */
  public String decrypt(String header, String uri) {
    return openUri(new Node("", header), uri);
  }

  private void walk(Node node, BodySchema schema, int depth) {
    for (int i = 0; i < node.attributes.size(); i++) {
      Attribute attribute = node.attributes.get(i);
      if (Ciphertexts.isUri(attribute.value())) {
        node.replaceAttribute(i, attribute.withValue(openUri(node, attribute.value())));
      }
    }
    if (node.children.isEmpty()) {
      if (Ciphertexts.isUri(node.text)) {
        node.text = openUri(node, node.text);
      }
      return;
    }
    List<Node> children = node.children;
    node.children = List.of();
    for (Node child : children) {
      if (Ciphertexts.isData(child, schema)) {
        splice(node, child, schema, depth);
      } else {
        node.add(child);
        // A vendor's element may be encrypted under a key that is none of our business.
        if (schema.mayBeOwn(child.namespace)) {
          walk(child, schema, depth + 1);
        }
      }
    }
  }

  private void splice(Node parent, Node data, BodySchema schema, int depth) {
    Node method = child(data, "EncryptionMethod");
    String algorithm =
        method == null
            ? EncryptedValue.AES_128_GCM
            : requireNonNullElse(method.attribute("Algorithm"), "");
    if (!XmlText.trim(algorithm).equals(EncryptedValue.AES_128_GCM)) {
      throw failure(parent, "its algorithm is " + Words.quote(algorithm) + ", not AES-128-GCM");
    }
    Node name = child(child(data, "KeyInfo"), "KeyName");
    Node value = child(child(data, "CipherData"), "CipherValue");
    if (value == null) {
      throw failure(parent, "it has no <CipherValue>");
    }
    byte[] sealed;
    try {
      sealed = EncryptedUri.base64(value.ownText());
    } catch (IllegalArgumentException notBase64) {
      throw failure(parent, "its <CipherValue> is not base64");
    }
    Node content =
        plaintexts.parse(
            open(parent, name == null ? "" : XmlText.trim(name.text), sealed), parent, depth);
    if (Ciphertexts.holdsData(content)) {
      throw failure(parent, "its plaintext is encrypted again");
    }
    // Version 0.2.0 encrypted an element even if its URI was encrypted already.
    walk(content, schema, depth);
    String text =
        content.text + (content.children.isEmpty() && !XmlText.isBlank(data.tail) ? data.tail : "");
    if (parent.children.isEmpty()) {
      parent.text = XmlText.isBlank(parent.text) ? text : parent.text + text;
    } else if (!XmlText.isBlank(text)) {
      throw failure(parent, "it holds elements beside an encrypted text");
    }
    content.children.forEach(parent::add);
    if (!content.children.isEmpty()) {
      parent.children.get(parent.children.size() - 1).tail += data.tail;
    }
    parent.mark(Node.DECRYPTED);
    if (parent.hasAttributeSpelled("type")) {
      parent.setAttribute("type", "Normal");
    }
  }

  private static @Nullable Node child(@Nullable Node parent, String name) {
    Node named = null;
    for (int i = 0; parent != null && i < parent.children.size(); i++) {
      if (parent.children.get(i).name.equalsIgnoreCase(name)) {
        if (named != null) {
          throw failure(parent, "it has several <" + name + ">");
        }
        named = parent.children.get(i);
      }
    }
    return named;
  }

  private String openUri(Node node, String text) {
    EncryptedUri uri = EncryptedUri.parse(text);
    if (!uri.algorithm().isEmpty() && !uri.algorithm().equalsIgnoreCase(EncryptedUri.AES_128_GCM)) {
      throw failure(
          node,
          "the algorithm of its URI is "
              + Words.quote(uri.algorithm())
              + ", not "
              + EncryptedUri.AES_128_GCM);
    }
    byte[] sealed;
    try {
      sealed = uri.cipherData();
    } catch (IllegalArgumentException malformed) {
      throw failure(node, "its URI does not hold a ciphertext and an IV of 12 octets in base64");
    }
    String plain = open(node, uri.keyId(), sealed);
    if (Ciphertexts.isUri(plain)) {
      throw failure(node, "its plaintext is encrypted again");
    }
    return uri.opened(plain);
  }

  private String open(Node node, String keyName, byte[] sealed) {
    List<SecretKey> candidates = keys.apply(keyName);
    if (candidates.isEmpty()) {
      throw Findings.refusal(
          Code.PROTECTION_UNKNOWN_KEY,
          node,
          Words.tag(node)
              + " is encrypted under the key "
              + KeyNames.describe(keyName)
              + ", which is not known"
              + CLAUSE);
    }
    byte[] plain = null;
    for (int i = 0; i < candidates.size() && plain == null; i++) {
      plain = Gcm.decrypt(candidates.get(i), sealed);
    }
    if (plain == null) {
      throw failure(
          node,
          "the ciphertext was altered, or the key or the user ID that it is derived from is wrong");
    }
    count++;
    String text = new String(plain, UTF_8);
    if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), plain)) {
      throw failure(node, "its plaintext is not UTF-8");
    }
    if (XmlText.firstIllegal(text) >= 0) {
      throw failure(node, "its plaintext holds a character that XML cannot");
    }
    return text;
  }

  static McpttXmlException failure(Node node, String why) {
    return Findings.refusal(
        Code.PROTECTION_DECRYPTION,
        node,
        Words.tag(node) + " cannot be decrypted: " + why + CLAUSE);
  }
}
