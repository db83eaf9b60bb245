package dev.mcptt.xml.protection;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.io.TreeReader;
import dev.mcptt.xml.internal.mime.MimeBody;
import dev.mcptt.xml.internal.mime.MimePart;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.report.Grade;
import dev.mcptt.xml.internal.report.KeyNames;
import dev.mcptt.xml.internal.report.LimitBreach;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.crypto.AlgorithmMethod;
import javax.xml.crypto.KeySelector;
import javax.xml.crypto.KeySelectorException;
import javax.xml.crypto.KeySelectorResult;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.XMLCryptoContext;
import javax.xml.crypto.XMLStructure;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfo;
import javax.xml.crypto.dsig.keyinfo.KeyName;
import javax.xml.crypto.dsig.spec.HMACParameterSpec;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Verifies the signatures of one message over the octets received, and fails closed. The JDK checks
 * each MAC; we compare the digests ourselves, so no reference is ever resolved.
 */
final class Verifier {
  private static final String CLAUSE = " (TS 24.379 6.6.3, F.6.3)";
  private static final int MAC_BITS = 256;
  private static final KeySelector NO_KEY_YET =
      new KeySelector() {
        @Override
        public KeySelectorResult select(
            KeyInfo info, Purpose purpose, AlgorithmMethod method, XMLCryptoContext context)
            throws KeySelectorException {
          throw new KeySelectorException("no key was chosen");
        }
      };
  private static final Set<String> CANONICALISATIONS =
      Set.of(
          CanonicalizationMethod.INCLUSIVE,
          CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS,
          CanonicalizationMethod.EXCLUSIVE,
          CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
          "http://www.w3.org/2006/12/xml-c14n11",
          "http://www.w3.org/2006/12/xml-c14n11#WithComments");

  // Null to check only what needs no key.
  private final @Nullable Settings keys;
  private final Limits limits;
  private final XMLSignatureFactory factory = XmlSecurity.signatures();
  private final Map<String, MimePart> byId;
  private final Map<MimePart, List<byte[]>> covered = new HashMap<>();
  private int signatures;
  private int line;
  private boolean skipped;

  static {
    // So that the parser knows the names in a signature.
    Schemas.of(BodyKind.SIGNED.id());
  }

  private Verifier(MimeBody body, @Nullable Settings keys) {
    this.keys = keys;
    this.limits = body.codec().limits();
    this.byId = ContentIds.index(body);
  }

  /** Returns a warning for each part that the settings let through unsigned. */
  static List<Finding> verify(MimeBody body, Settings settings, boolean required) {
    XmlSecurity.refuseIfPartsMayBeHidden(body);
    List<MimePart> holders = body.parts().stream().filter(XmlSecurity::holdsSignatures).toList();
    if (holders.isEmpty() && !required) {
      return List.of();
    }
    Verifier verifier = new Verifier(body, settings);
    holders.forEach(verifier::verifyAll);
    return verifier.uncovered(body, settings.mayBeUnsigned, required);
  }

  static void verifyDigests(MimeBody body) {
    XmlSecurity.refuseIfPartsMayBeHidden(body);
    Verifier verifier = new Verifier(body, null);
    body.parts().stream().filter(XmlSecurity::holdsSignatures).forEach(verifier::verifyAll);
    if (!verifier.skipped) {
      verifier.uncovered(body, Set.of(), false);
    }
  }

  private List<Finding> uncovered(MimeBody body, Set<BodyKind> allowed, boolean required) {
    List<Finding> warnings = new ArrayList<>(0);
    for (MimePart part : body.parts()) {
      if (XmlSecurity.needsSignature(part)
          && !covered.containsKey(part)
          && !isAddedByTheCore(body, part)
          && (required || !isInFragment(body, part))) {
        String said =
            (signatures == 0
                    ? "the message has no signatures part, so nothing covers the part "
                    : "no signature covers the part ")
                + Words.quote(part.mediaType())
                + CLAUSE;
        if (part.kind().filter(allowed::contains).isEmpty()) {
          throw Code.PROTECTION_UNSIGNED.refusal(part.line(), 1, said);
        }
        warnings.add(Code.PROTECTION_UNSIGNED.at(Grade.WARNING, part.line(), 1, "", said));
      }
    }
    return warnings;
  }

  /**
   * A third-party REGISTER has the client's message inside it, and beside that the core's own XML,
   * which the client cannot sign (7.3.1A).
   */
  private static boolean isAddedByTheCore(MimeBody body, MimePart part) {
    Predicate<MimePart> isMessage = container -> container.mediaType().equals("message/sip");
    return part.kind().isEmpty()
        && body.root().tree().anyMatch(isMessage)
        && body.containersOf(part).stream().noneMatch(isMessage);
  }

  /** A sender that takes a fragment for opaque, as version 0.1.0 does, signs nothing in it. */
  private static boolean isInFragment(MimeBody body, MimePart part) {
    return body.containersOf(part).stream()
        .anyMatch(container -> container.mediaType().matches("message/(sipfrag|cpim)"));
  }

  private void verifyAll(MimePart holder) {
    line = holder.line();
    int before = signatures;
    for (org.w3c.dom.Node child = parse(holder).getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (XMLSignature.XMLNS.equals(child.getNamespaceURI())
          && "Signature".equals(child.getLocalName())) {
        if (++signatures > limits.get(Limit.SIGNATURES)) {
          throw LimitBreach.of(Limit.SIGNATURES, limits, "signatures", line, 1);
        }
        verify((Element) child);
      }
    }
    if (signatures == before) {
      throw failure("the signatures part holds no signature");
    }
  }

  private Element parse(MimePart holder) {
    return new TreeReader(limits)
        .readDom(
            holder.plain(),
            MediaType.parse(holder.contentType()).parameter("charset"),
            Findings.forReading(limits));
  }

  private void verify(Element element) {
    try {
      XMLSignature signature = factory.unmarshalXMLSignature(context(element));
      if (keys != null) {
        checkAlgorithms(signature.getSignedInfo());
        checkMac(element, signature, keys);
      }
      for (Reference reference : signature.getSignedInfo().getReferences()) {
        if (keys != null || isOfTheStandard(reference)) {
          checkDigest(reference);
        } else {
          skipped = true;
        }
      }
    } catch (MarshalException | XMLSignatureException unusable) {
      throw failure(
          "a signature cannot be verified: "
              + Words.printable(Words.shorten(String.valueOf(unusable.getMessage()))));
    }
  }

  /** Without a key, another form of reference proves nothing either way. */
  private static boolean isOfTheStandard(Reference reference) {
    return ContentIds.fromUrl(reference.getURI()).isPresent()
        && reference.getTransforms().isEmpty()
        && reference.getDigestMethod().getAlgorithm().equals(DigestMethod.SHA256);
  }

  /** The key is set once the signature has said which it is. */
  private static DOMValidateContext context(Element element) {
    DOMValidateContext context = new DOMValidateContext(NO_KEY_YET, element);
    context.setProperty("org.jcp.xml.dsig.secureValidation", true);
    return context;
  }

  private void checkMac(Element element, XMLSignature signature, Settings known)
      throws MarshalException, XMLSignatureException {
    String name = keyName(signature);
    List<HopKeys> candidates = known.keys(name);
    if (candidates.isEmpty()) {
      throw Code.PROTECTION_UNKNOWN_KEY.refusal(
          line,
          1,
          "a signature names the key " + KeyNames.describe(name) + ", which is not known" + CLAUSE);
    }
    if (signature.getSignatureValue().getValue().length != MAC_BITS / 8) {
      throw failure("a signature value does not have the 32 octets of HMAC-SHA-256");
    }
    for (int i = 0; i < candidates.size(); i++) {
      DOMValidateContext context = context(element);
      context.setKeySelector(KeySelector.singletonKeySelector(candidates.get(i).signing));
      // A signature remembers its first verdict, so a second key needs a second one.
      if ((i == 0 ? signature : factory.unmarshalXMLSignature(context))
          .getSignatureValue()
          .validate(context)) {
        return;
      }
    }
    throw failure(
        "a signature does not hold: it was altered, or the key or the user ID that it is derived from is wrong");
  }

  private void checkAlgorithms(SignedInfo info) {
    String method = info.getSignatureMethod().getAlgorithm();
    if (!method.equals(SignatureMethod.HMAC_SHA256)) {
      throw failure("a signature uses " + Words.quote(method) + "; only HMAC-SHA-256 is accepted");
    }
    if (info.getSignatureMethod().getParameterSpec() instanceof HMACParameterSpec length
        && length.getOutputLength() != MAC_BITS) {
      throw failure("a signature has a shortened MAC");
    }
    String canonicalisation = info.getCanonicalizationMethod().getAlgorithm();
    if (!CANONICALISATIONS.contains(canonicalisation)) {
      throw failure(Words.quote(canonicalisation) + " is not an accepted canonicalisation");
    }
  }

  private static String keyName(XMLSignature signature) {
    if (signature.getKeyInfo() != null) {
      for (XMLStructure content : signature.getKeyInfo().getContent()) {
        if (content instanceof KeyName name) {
          return name.getName().strip();
        }
      }
    }
    return "";
  }

  private void checkDigest(Reference reference) {
    String id =
        ContentIds.fromUrl(reference.getURI())
            .orElseThrow(
                () ->
                    failure(
                        "a signature refers to "
                            + Words.quote(String.valueOf(reference.getURI()))
                            + ", which is not a cid URL"));
    if (!reference.getTransforms().isEmpty()) {
      throw failure("a reference has transforms; a digest must be of the octets as sent");
    }
    String method = reference.getDigestMethod().getAlgorithm();
    if (!method.equals(DigestMethod.SHA256)) {
      throw failure("a digest uses " + Words.quote(method) + "; only SHA-256 is accepted");
    }
    MimePart part = byId.get(id);
    if (part == null) {
      throw failure(
          "a signature covers the part " + Words.quote(id) + ", which is not in the message");
    }
    if (covered.computeIfAbsent(part, Verifier::digests).stream()
        .noneMatch(digest -> MessageDigest.isEqual(digest, reference.getDigestValue()))) {
      throw Code.PROTECTION_INTEGRITY.refusal(
          part.line(),
          1,
          "the part "
              + Words.quote(id)
              + " is not as it was signed; even a changed line end counts"
              + CLAUSE);
    }
  }

  /** A sender may encode a part before it signs, or after. */
  private static List<byte[]> digests(MimePart part) {
    byte[] asSent = XmlSecurity.digest(part.octets());
    try {
      return part.isEncoded() ? List.of(asSent, XmlSecurity.digest(part.plain())) : List.of(asSent);
    } catch (McpttXmlException undecodable) {
      return List.of(asSent);
    }
  }

  private McpttXmlException failure(String why) {
    return Code.PROTECTION_INTEGRITY.refusal(line, 1, why + CLAUSE);
  }
}
