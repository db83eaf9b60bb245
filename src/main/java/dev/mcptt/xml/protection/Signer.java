package dev.mcptt.xml.protection;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.crypto.Hmac;
import dev.mcptt.xml.internal.crypto.KeyNames;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.syntax.Namespaces;
import java.util.Base64;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.SignatureMethod;

/**
 * Signs every XML part, by TS 24.379 F.6.
 *
 * <p>SignedInfo is written in its canonical form. It has only the default namespace, so inclusive
 * and exclusive canonicalisation give the same octets.
 */
final class Signer {
  private static final String NAMESPACE = " xmlns=\"" + Namespaces.SIGNATURE + "\">";
  private static final String BEFORE_URL =
      "<CanonicalizationMethod Algorithm=\""
          + CanonicalizationMethod.INCLUSIVE
          + "\"></CanonicalizationMethod><SignatureMethod Algorithm=\""
          + SignatureMethod.HMAC_SHA256
          + "\"></SignatureMethod><Reference URI=\"";
  private static final String BEFORE_DIGEST =
      "\"><DigestMethod Algorithm=\"" + DigestMethod.SHA256 + "\"></DigestMethod><DigestValue>";
  private static final String AFTER_DIGEST = "</DigestValue></Reference></SignedInfo>";

  private Signer() {}

  static MimeBody sign(MimeBody unlabelled, HopKeys keys) {
    MimeBody body =
        unlabelled.map(part -> XmlSecurity.needsSignature(part) ? withContentId(part) : part);
    StringBuilder signatures = new StringBuilder();
    for (MimePart part : body.parts()) {
      if (XmlSecurity.needsSignature(part)) {
        append(signatures, part, keys);
      }
    }
    if (signatures.isEmpty()) {
      return body;
    }
    ContentIds.index(body);
    String document =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><signatures xmlns=\""
            + BodyKind.SIGNED.namespace()
            + "\">"
            + signatures
            + "</signatures>";
    return body.addWritten(
        MimePart.NOTHING.written(BodyKind.SIGNED, document.getBytes(US_ASCII), null));
  }

  /** The part with the Content-ID that a signature needs. It has to be unique, not secret. */
  static MimePart withContentId(MimePart part) {
    if (part.contentId().isPresent()) {
      return part;
    }
    Random random = ThreadLocalRandom.current();
    return part.withField(
        "Content-ID", "<" + new UUID(random.nextLong(), random.nextLong()) + "@mcptt-xml.invalid>");
  }

  /** No value here needs an XML escape: the URL is percent-encoded, and the rest is base64. */
  private static void append(StringBuilder out, MimePart part, HopKeys keys) {
    Base64.Encoder base64 = Base64.getEncoder();
    String signed =
        BEFORE_URL
            + ContentIds.toUrl(part.contentId().orElseThrow())
            + BEFORE_DIGEST
            + base64.encodeToString(XmlSecurity.digest(part.octets()))
            + AFTER_DIGEST;
    byte[] mac = Hmac.of(keys.signing, ("<SignedInfo" + NAMESPACE + signed).getBytes(US_ASCII));
    out.append("<Signature" + NAMESPACE + "<SignedInfo>")
        .append(signed)
        .append("<SignatureValue>")
        .append(base64.encodeToString(mac))
        .append("</SignatureValue><KeyInfo><KeyName>")
        .append(KeyNames.of(keys.id()))
        .append("</KeyName></KeyInfo></Signature>");
  }
}
