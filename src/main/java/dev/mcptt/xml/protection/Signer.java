package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.crypto.KeyNames;
import dev.mcptt.xml.internal.io.Dom;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.UUID;
import javax.xml.XMLConstants;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Signs every XML part, by TS 24.379 F.6. */
final class Signer {
  private Signer() {}

  static MimeBody sign(MimeBody body, HopKeys keys) {
    MimeBody labelled = body;
    for (MimePart part : body.parts()) {
      if (XmlSecurity.needsSignature(part) && part.contentId().isEmpty()) {
        labelled = labelled.replace(part, withContentId(part));
      }
    }
    List<MimePart> parts = labelled.parts().stream().filter(XmlSecurity::needsSignature).toList();
    if (parts.isEmpty()) {
      return body;
    }
    ContentIds.index(labelled);
    Document document = Dom.newDocument();
    Element root =
        document.createElementNS(BodyKind.SIGNED.namespace(), BodyKind.SIGNED.rootElement());
    // Declared in so many words, because canonicalisation sees only the declarations that are
    // there.
    root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns", BodyKind.SIGNED.namespace());
    document.appendChild(root);
    try {
      XMLSignatureFactory factory = XmlSecurity.signatures();
      for (MimePart part : parts) {
        append(factory, root, part, keys);
      }
      return labelled.add(MimePart.of(BodyKind.SIGNED.mediaType(), Dom.write(root)));
    } catch (GeneralSecurityException | MarshalException | XMLSignatureException broken) {
      throw new IllegalStateException("this JDK cannot make an HMAC-SHA-256 signature", broken);
    }
  }

  /** The part with the Content-ID that a signature needs. */
  static MimePart withContentId(MimePart part) {
    return part.contentId().isPresent()
        ? part
        : part.withHeader("Content-ID", "<" + UUID.randomUUID() + "@mcptt-xml.invalid>");
  }

  private static void append(XMLSignatureFactory factory, Element root, MimePart part, HopKeys keys)
      throws GeneralSecurityException, MarshalException, XMLSignatureException {
    Reference reference =
        factory.newReference(
            ContentIds.toUrl(part.contentId().orElseThrow()),
            factory.newDigestMethod(DigestMethod.SHA256, null),
            null,
            null,
            null,
            XmlSecurity.digest(part.octets()));
    SignedInfo signed =
        factory.newSignedInfo(
            factory.newCanonicalizationMethod(
                CanonicalizationMethod.INCLUSIVE, (C14NMethodParameterSpec) null),
            factory.newSignatureMethod(SignatureMethod.HMAC_SHA256, null),
            List.of(reference));
    KeyInfoFactory keyInfos = factory.getKeyInfoFactory();
    DOMSignContext context = new DOMSignContext(keys.signing, root);
    context.setDefaultNamespacePrefix("ds");
    // Each value has 32 octets, too few for the JDK's base64 to break its line with &#13;.
    factory
        .newXMLSignature(
            signed, keyInfos.newKeyInfo(List.of(keyInfos.newKeyName(KeyNames.of(keys.id())))))
        .sign(context);
  }
}
