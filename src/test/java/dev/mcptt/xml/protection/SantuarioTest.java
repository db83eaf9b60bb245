package dev.mcptt.xml.protection;

import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.xml.security.Init;
import org.apache.xml.security.algorithms.MessageDigestAlgorithm;
import org.apache.xml.security.c14n.Canonicalizer;
import org.apache.xml.security.encryption.XMLCipher;
import org.apache.xml.security.signature.XMLSignature;
import org.apache.xml.security.signature.XMLSignatureByteInput;
import org.apache.xml.security.signature.XMLSignatureInput;
import org.apache.xml.security.transforms.Transforms;
import org.apache.xml.security.utils.resolver.ResourceResolverContext;
import org.apache.xml.security.utils.resolver.ResourceResolverSpi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Apache Santuario as the other end. */
class SantuarioTest {
  private static final Protection HOP = Fixtures.testProtection();
  private static final HopKeys KEYS = Fixtures.testKey().derive(Fixtures.TEST_USER);
  private static final Fixture CALL = Fixtures.named("emergency-call");

  @BeforeAll
  static void start() {
    Init.init();
  }

  private static Document parse(byte[] bytes) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  private static byte[] bytes(Document document) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(document), new StreamResult(out));
    return out.toByteArray();
  }

  private static List<Element> elements(Document document, String name) {
    NodeList found = document.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static ResourceResolverSpi partsOf(SipBody body) {
    return new ResourceResolverSpi() {
      @Override
      public XMLSignatureInput engineResolveURI(ResourceResolverContext context) {
        return new XMLSignatureByteInput(
            body.parts().stream()
                .filter(part -> context.uriToResolve.equals("cid:" + part.contentId().orElse("")))
                .findFirst()
                .orElseThrow()
                .content());
      }

      @Override
      public boolean engineCanResolveURI(ResourceResolverContext context) {
        return true;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"emergency-call", "location-emergency-report"})
  void itDecryptsWhatWeWrite(String name) throws Exception {
    Document document = parse(Samples.XML.encode(HOP.encrypt(Fixtures.named(name).body())));
    assertTrue(elements(document, "EncryptedData").size() > 3);
    for (Element data : elements(document, "EncryptedData")) {
      ((Element) data.getParentNode()).setAttribute("type", "Normal");
      XMLCipher cipher = XMLCipher.getInstance();
      cipher.init(XMLCipher.DECRYPT_MODE, KEYS.encryption);
      cipher.doFinal(document, data);
    }
    assertSameContent(Fixtures.named(name).bytes(), bytes(document));
  }

  @Test
  void weDecryptWhatItWrites() throws Exception {
    Document document = parse(CALL.bytes());
    for (String name : List.of("mcptt-request-uri", "emergency-ind")) {
      XMLCipher cipher = XMLCipher.getInstance(XMLCipher.AES_128_GCM);
      cipher.init(XMLCipher.ENCRYPT_MODE, KEYS.encryption);
      elements(document, name).get(0).setAttribute("type", "Encrypted");
      cipher.doFinal(document, elements(document, name).get(0), true);
    }
    McpttInfo encrypted = Samples.XML.decode(McpttInfo.class, bytes(document)).body();
    assertTrue(encrypted.isEncrypted(Info.EMERGENCY_IND));
    assertEquals(CALL.body(), HOP.decrypt(encrypted));
  }

  @Test
  void itVerifiesWhatWeSign() throws Exception {
    SipBody sent = HOP.protect(Fixtures.named("emergency-invite").message().body());
    List<Element> signatures = elements(parse(sent.parts().get(3).content()), "Signature");
    assertEquals(2, signatures.size());
    for (Element element : signatures) {
      XMLSignature signature = new XMLSignature(element, "");
      signature.addResourceResolver(partsOf(sent));
      assertTrue(signature.checkSignatureValue(KEYS.signing));
    }
  }

  private static SipBody signedByIt(
      String canonicalisation, String method, String digest, String uri, boolean transform)
      throws Exception {
    SipBody body =
        SipBody.empty()
            .add(
                Part.of(BodyKind.MCPTT_INFO.mediaType(), CALL.bytes())
                    .withHeader("Content-ID", "<a@b>"));
    Document document =
        parse(
            "<signatures xmlns='urn:3gpp:ns:mcpttSignedDoc:1.0' xmlns:other='urn:other'/>"
                .getBytes(UTF_8));
    XMLSignature signature = new XMLSignature(document, "", method, canonicalisation);
    document.getDocumentElement().appendChild(signature.getElement());
    signature.addResourceResolver(partsOf(body));
    Transforms transforms = new Transforms(document);
    transforms.addTransform(Transforms.TRANSFORM_C14N_OMIT_COMMENTS);
    signature.addDocument("cid:a@b", transform ? transforms : null, digest);
    signature.sign(KEYS.signing);
    if (!uri.equals("cid:a@b")) {
      elements(document, "Reference").get(0).setAttribute("URI", uri);
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(KEYS.signing);
      ByteArrayOutputStream canonical = new ByteArrayOutputStream();
      Canonicalizer.getInstance(canonicalisation)
          .canonicalizeSubtree(elements(document, "SignedInfo").get(0), canonical);
      elements(document, "SignatureValue")
          .get(0)
          .setTextContent(Base64.getEncoder().encodeToString(mac.doFinal(canonical.toByteArray())));
    }
    return body.add(Part.of(BodyKind.SIGNED.mediaType(), bytes(document)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Canonicalizer.ALGO_ID_C14N_OMIT_COMMENTS,
        Canonicalizer.ALGO_ID_C14N_WITH_COMMENTS,
        Canonicalizer.ALGO_ID_C14N_EXCL_OMIT_COMMENTS,
        Canonicalizer.ALGO_ID_C14N11_OMIT_COMMENTS
      })
  void weVerifyWhatItSigns(String canonicalisation) throws Exception {
    for (String uri : List.of("cid:a@b", "cid:a%40b")) {
      SipBody signed =
          signedByIt(
              canonicalisation,
              XMLSignature.ALGO_ID_MAC_HMAC_SHA256,
              MessageDigestAlgorithm.ALGO_ID_DIGEST_SHA256,
              uri,
              false);
      assertEquals(CALL.body(), HOP.unprotect(signed).find(McpttInfo.class).orElseThrow().body());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hmac-sha512,sha256,cid:a@b,false,only HMAC-SHA-256",
    "hmac-sha256,sha512,cid:a@b,false,only SHA-256",
    "hmac-sha256,sha256,a@b,false,not a cid",
    "hmac-sha256,sha256,cid:a@b,true,transforms"
  })
  void weRefuseASoundSignatureOfAnotherKind(
      String method, String digest, String uri, boolean transform, String words) throws Exception {
    SipBody signed =
        signedByIt(
            Canonicalizer.ALGO_ID_C14N_OMIT_COMMENTS,
            "http://www.w3.org/2001/04/xmldsig-more#" + method,
            "http://www.w3.org/2001/04/xmlenc#" + digest,
            uri,
            transform);
    String message = assertThrows(ProtectionException.class, () -> HOP.verify(signed)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
