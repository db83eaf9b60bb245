package dev.mcptt.xml.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.EncryptedValue;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.secrecy.Ciphertexts;
import dev.mcptt.xml.internal.syntax.Attribute;
import dev.mcptt.xml.internal.syntax.Namespaces;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.internal.uri.EncryptedUri;
import dev.mcptt.xml.internal.uri.SipUri;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules on identities and on encrypted content, which hold in every kind of body. */
public final class ValueRules {
  private static final Set<String> NOT_IDENTITIES = Set.of("FQDN", "ref", "anchor");
  private static final Pattern KEY_ID = Pattern.compile("[A-Za-z0-9+/]{6}==");

  // A subscription to documents lists their paths below the XCAP root (RFC 5875 4.4).
  private static final Pattern XCAP_SELECTOR =
      Pattern.compile("[\\w.-]++/(?:(?:global|users)(?:/\\S*+)?)?");

  private static final int BASE64_OF_IV_AND_TAG = 40;

  private ValueRules() {}

  public static void check(Node node, ProseReport report) {
    ElementType type = node.declared().type;
    if (node.isEncryptedData()) {
      checkEncrypted(node, report);
    }
    if (node.namespace.equals(Namespaces.ENCRYPTION)
        || node.namespace.equals(Namespaces.SIGNATURE)) {
      return;
    }
    if (type.text != null && type.text.primitive() == Primitive.URI && node.children.isEmpty()) {
      checkUri(node, node.name, node.text, report);
    }
    for (int i = 0; i < node.attributes.size(); i++) {
      Attribute attribute = node.attributes.get(i);
      AttributeDecl decl = type.attribute(attribute);
      if (decl != null && decl.type().primitive() == Primitive.URI) {
        checkUri(node, decl.name(), attribute.value(), report);
      }
    }
  }

  private static void checkUri(Node node, String name, String uri, ProseReport report) {
    if (Ciphertexts.isUri(uri)) {
      if (!isWellFormed(EncryptedUri.parse(uri))) {
        report
            .findings()
            .add(
                Code.RULE_ENCRYPTED_DATA,
                Grade.WARNING,
                node,
                "TS 24.379 6.6.2.3.4",
                "the encrypted URI in "
                    + Words.tag(node)
                    + " should be sip:CIPHERTEXT;iv=IV;key-id=ID;alg=128-aes-gcm@DOMAIN, with 12 octets of IV and 4 of ID in base64");
      }
    } else if (!NOT_IDENTITIES.contains(name)
        && !isUri(uri)
        && !XCAP_SELECTOR.matcher(uri).matches()) {
      Node owner =
          node.parent != null && node.parent.declared().wrapper != null ? node.parent : node;
      report.warning(
          Code.RULE_URI_SCHEME,
          node,
          Words.quote(node, uri)
              + " in "
              + Words.tag(owner)
              + " should be a URI with a scheme such as sip: and without spaces or invisible characters");
    }
  }

  private static boolean isWellFormed(EncryptedUri uri) {
    try {
      return uri.cipherData().length > EncryptedUri.IV_OCTETS
          && EncryptedUri.base64(uri.keyId()).length == Integer.BYTES
          && uri.algorithm().equalsIgnoreCase(EncryptedUri.AES_128_GCM);
    } catch (IllegalArgumentException notBase64) {
      return false;
    }
  }

  private static boolean isUri(String text) {
    return SipUri.hasScheme(text) && text.indexOf(' ') < 0 && Words.printable(text).equals(text);
  }

  private static void checkEncrypted(Node data, ProseReport report) {
    Node owner = requireNonNull(data.parent);
    if (!owner.declared().encryptable || owner.isBelowClear()) {
      report.warning(
          Code.RULE_NOT_ENCRYPTABLE,
          owner,
          Words.tag(owner)
              + " is encrypted but is not among the elements that may be, so a peer may not decrypt it");
    }
    String type = data.attribute("Type");
    if (type != null && !type.equals(Namespaces.ENCRYPTION + "Content")) {
      report.error(
          Code.RULE_ENCRYPTED_DATA,
          data,
          "the Type of <EncryptedData> is "
              + Words.quote(type)
              + "; expected \""
              + Namespaces.ENCRYPTION
              + "Content\"");
    }
    Node method = data.find("EncryptionMethod");
    String algorithm = method == null ? null : method.attribute("Algorithm");
    if (method != null && algorithm != null && !algorithm.equals(EncryptedValue.AES_128_GCM)) {
      report.error(
          Code.RULE_ENCRYPTED_DATA,
          method,
          "the algorithm is "
              + Words.quote(algorithm)
              + "; expected \""
              + EncryptedValue.AES_128_GCM
              + "\"");
    }
    checkKeyName(data, Code.RULE_ENCRYPTED_DATA, report);
    Node cipher = data.find("CipherData");
    Node value = cipher == null ? null : cipher.find("CipherValue");
    if (cipher != null && cipher.find("CipherReference") != null) {
      report.error(
          Code.RULE_ENCRYPTED_DATA,
          cipher,
          "<CipherData> refers to its data; it must hold it in <CipherValue>");
    } else if (value != null
        && !value.is(Node.REPORTED)
        && value.text.length() < BASE64_OF_IV_AND_TAG) {
      report.warning(
          Code.RULE_ENCRYPTED_DATA,
          value,
          "<CipherValue> is too short to hold an IV of 12 octets and a tag of 16");
    }
  }

  public static void checkKeyName(Node holder, Code code, ProseReport report) {
    Node info = holder.find("KeyInfo");
    Node name = info == null ? null : info.find("KeyName");
    if (name != null && !KEY_ID.matcher(name.text).matches()) {
      report.warning(code, name, "<KeyName> should be the XPK-ID, 4 octets in base64");
    }
  }
}
