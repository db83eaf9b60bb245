package dev.mcptt.xml.internal.mime;

import static dev.mcptt.xml.sip.Wire.EMERGENCY;
import static dev.mcptt.xml.sip.Wire.INFO;
import static dev.mcptt.xml.sip.Wire.INFO_TYPE;
import static dev.mcptt.xml.sip.Wire.MIXED;
import static dev.mcptt.xml.sip.Wire.SDP;
import static dev.mcptt.xml.sip.Wire.body;
import static dev.mcptt.xml.sip.Wire.encode;
import static dev.mcptt.xml.sip.Wire.entity;
import static dev.mcptt.xml.sip.Wire.isEmergency;
import static dev.mcptt.xml.sip.Wire.label;
import static dev.mcptt.xml.sip.Wire.mixed;
import static dev.mcptt.xml.sip.Wire.multipart;
import static dev.mcptt.xml.sip.Wire.octets;
import static dev.mcptt.xml.sip.Wire.sent;
import static dev.mcptt.xml.sip.Wire.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodedPartsTest {
  private static final Protection KEY = Fixtures.testProtection();

  static List<String> encodings() {
    return List.of("gzip", "deflate", "raw-deflate", "base64", "quoted-printable");
  }

  private static String encoded(String type, String encoding, String content) {
    return entity(type + label(encoding), encode(encoding, content));
  }

  private static List<String> labels(SipBody body) {
    return body.headers().values().stream().flatMap(List::stream).toList();
  }

  private static String code(Executable call) {
    return assertThrows(McpttXmlException.class, call).finding().code();
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void aChangedPartLosesItsEncodingAndAnUntouchedOneKeepsIt(String encoding) {
    String sdp = encoded("application/sdp", encoding, "v=0 \u00FF+%41=\r\n");
    SipBody body = mixed(sdp, encoded(INFO_TYPE, encoding, EMERGENCY));
    assertEquals(List.of(), body.findings());
    assertEquals("v=0 \u00FF+%41=\r\n", text(body.parts().get(0).decodedContent()));
    assertTrue(isEmergency(body));

    SipBody opened = sent(KEY.unprotect(sent(KEY.protect(body))));
    assertTrue(isEmergency(opened));
    assertTrue(text(opened.content()).contains(sdp));
    assertEquals(List.of(true, false), opened.parts().stream().map(Part::isEncoded).toList());
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void aWholeBodyKeepsItsEncodingUntilItIsChanged(String encoding) {
    SipBody signed = KEY.protect(mixed(SDP, INFO));
    String packed = encode(encoding, text(signed.content()));
    SipBody body = body(signed.contentType() + label(encoding), packed);
    assertEquals(packed, text(sent(body).content()));
    assertEquals(List.of(encoding.replace("raw-", "")), labels(sent(body)));

    SipBody opened = KEY.unprotect(body);
    assertEquals(List.of(), labels(opened));
    assertTrue(isEmergency(SipBody.parse(opened.contentType(), opened.content())));
  }

  @Test
  void undoesSeveralEncodingsInTheirOrder() {
    assertTrue(
        isEmergency(
            body(
                "application/xml\r\ne: deflate, identity\r\nContent-Encoding: GZIP\r\nContent-Transfer-Encoding: Base64 (MIME)",
                encode("base64", encode("gzip", encode("deflate", EMERGENCY))))));
    assertTrue(
        isEmergency(
            body(
                INFO_TYPE + label("gzip"),
                encode("gzip", EMERGENCY.substring(0, 50))
                    + encode("gzip", EMERGENCY.substring(50)))));
  }

  @Test
  void aPartThatWasEncodedAfterSigningVerifies() {
    SipBody signed = KEY.protect(mixed(SDP, INFO));
    for (Part part : signed.parts()) {
      signed =
          signed.replace(
              part,
              part.withContent(part.contentType(), octets(encode("base64", text(part.content()))))
                  .withHeader("Content-Transfer-Encoding", "base64"));
    }
    assertTrue(isEmergency(KEY.unprotect(sent(signed))));
  }

  @Test
  void gzipIsKnownWithoutItsHeader() {
    SipBody body = SipBody.parse(MIXED, octets(encode("gzip", multipart("b", SDP, INFO))));
    assertEquals(List.of("mime.encoding"), Samples.codes(body.findings()));
    assertTrue(isEmergency(body));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void damagedOctetsAreNeverAbsent(String encoding) {
    String packed = encode(encoding, EMERGENCY);
    for (String type : List.of(INFO_TYPE, "application/xml", MIXED)) {
      for (String damaged :
          List.of(packed + "=<more>", EMERGENCY, packed.substring(0, 37) + "=?")) {
        SipBody body = body(type + label(encoding), damaged);
        assertEquals("mime.encoding", code(() -> isEmergency(body)));
        assertEquals("mime.encoding", code(() -> KEY.protect(body)));
        assertEquals(damaged, text(body.content()));
      }
    }
  }

  @Test
  void anUnknownEncodingOfAnotherStandardsPartIsOnlyAWarning() {
    SipBody body = mixed(entity("image/png" + label("br"), "\u001B"), INFO);
    assertEquals(List.of("mime.not-checked"), Samples.codes(body.findings()));
    assertTrue(isEmergency(KEY.unprotect(KEY.protect(body))));
    assertEquals("mime.encoding", code(() -> body.parts().get(0).decodedContent()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "deflate", "raw-deflate"})
  void theLimitAppliesToWhatComesOutOfAllPartsTogether(String encoding) {
    int limit = Limits.defaults().get(Limit.BYTES);
    assertTrue(
        isEmergency(
            body(
                INFO_TYPE + label(encoding),
                encode(encoding, EMERGENCY + " ".repeat(limit - EMERGENCY.length())))));
    assertEquals(
        "limit.bytes",
        code(() -> body(INFO_TYPE + label(encoding), encode(encoding, " ".repeat(limit + 1)))));
    String third = encoded("text/plain", encoding, " ".repeat(limit / 3));
    assertEquals(2, mixed(third, third).parts().size());
    assertEquals("limit.bytes", code(() -> mixed(third, third, third)));
    assertEquals("limit.nesting", code(() -> body(INFO_TYPE + label(encoding).repeat(9), "x")));
  }
}
