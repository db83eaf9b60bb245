package dev.mcptt.xml.internal.mime.search;

import static dev.mcptt.xml.sip.Wire.EMERGENCY;
import static dev.mcptt.xml.sip.Wire.INFO;
import static dev.mcptt.xml.sip.Wire.INFO_TYPE;
import static dev.mcptt.xml.sip.Wire.LOCATION_TYPE;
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
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be reached is never absent, and what belongs to others is never ours. */
class HiddenBodiesTest {
  private static final Protection KEY = Fixtures.testProtection();
  private static final Protection OPEN = KEY.requiringSignatures(false);
  private static final String LOCATION =
      entity(LOCATION_TYPE, "<location-info xmlns=\"urn:3gpp:ns:mcpttLocationInfo:1.0\"/>");
  private static final String COMMAND =
      "<command-list xmlns=\"urn:3gpp:ns:affiliationCommand:1.0\"><affiliate><group>sip:a@fire.example</group></affiliate></command-list>";

  static Stream<Arguments> hidden() {
    String both = multipart("b", SDP, INFO);
    String base64 = entity(INFO_TYPE + label("base64"), encode("base64", EMERGENCY));
    return Stream.of(
        Arguments.of("multipart-mixed;boundary=b", both),
        Arguments.of("application/sdp", both),
        Arguments.of("multipart/mixed", both),
        Arguments.of("multipart/mixed;boundary=B", both),
        Arguments.of(MIXED, INFO + "\r\n" + multipart("b", SDP)),
        Arguments.of(MIXED, multipart("b", SDP) + "end\r\n" + EMERGENCY),
        Arguments.of(MIXED, multipart("b", SDP + "\r\n--B\r\n" + INFO)),
        Arguments.of(MIXED, multipart("b", SDP + "\r\n-b\r\n" + base64)),
        Arguments.of(MIXED, multipart("b", SDP + "\r\n--B\r\n" + base64.replace("info", "inof"))),
        Arguments.of(MIXED, multipart("b", LOCATION + "\r\n--b1\r\n" + INFO)),
        Arguments.of(MIXED, multipart("b", entity("multipart/mixed;boundary=c", INFO))),
        Arguments.of(
            MIXED, multipart("b", "Content-Type: text/plain\r\n \r\n " + EMERGENCY + "\r\n")),
        Arguments.of(
            MIXED, multipart("b", entity("text/plain", "x" + text(EMERGENCY.getBytes(UTF_16))))),
        Arguments.of("application/xml", EMERGENCY.replace("station", "stati\u00F8n")),
        Arguments.of("text/xml", "<!DOCTYPE mcpttinfo>" + EMERGENCY),
        Arguments.of("application/xml", "<?xml version=\"1.0?>" + EMERGENCY),
        Arguments.of("application/xml", EMERGENCY.replace("Info:1.0", "Info:2.0")),
        Arguments.of("application/xml", "<envelope>" + EMERGENCY + "</envelope>"),
        Arguments.of("application/xml", EMERGENCY.substring(20)),
        Arguments.of("application/xml", encode("base64", EMERGENCY)),
        Arguments.of("application/octet-stream", encode("raw-deflate", EMERGENCY)),
        Arguments.of("application/vnd.3gpp.mcptt-regroup+xml", EMERGENCY.replace(":1.0", ":2.0")),
        Arguments.of("application/vnd.3gpp.mcvideo-info+xml", EMERGENCY.replace(":1.0", ":2.0")),
        Arguments.of("message/sip", "INVITE SIP/2.0\r\n" + INFO),
        Arguments.of("message/cpim", "To: <sip:a>\r\nno header\r\n\r\n" + INFO),
        Arguments.of(INFO_TYPE, both),
        Arguments.of(MIXED, encode("raw-deflate", both)),
        Arguments.of(MIXED, multipart("b", SDP) + encode("base64", EMERGENCY)),
        Arguments.of("application/octet-stream", encode("gzip", EMERGENCY).substring(0, 150)),
        Arguments.of("message/external-body;access-type=URL", INFO));
  }

  @ParameterizedTest
  @MethodSource("hidden")
  void aBodyOutOfReachIsAnErrorAndIsPassedOn(String type, String content) {
    SipBody body = body(type, content);
    assertFalse(body.findings().stream().allMatch(Finding::tolerated));
    assertThrows(McpttXmlException.class, () -> body.find(McpttInfo.class));
    assertThrows(McpttXmlException.class, () -> body.findAll(McpttInfo.class));
    assertThrows(McpttXmlException.class, () -> body.with(McpttInfo.create()));
    assertThrows(McpttXmlException.class, () -> KEY.protect(body));
    assertThrows(ProtectionException.class, () -> OPEN.unprotect(body));
    assertEquals(content, text(sent(body).content()));

    SipBody more = sent(body.add(Part.of("text/plain", new byte[1])));
    assertThrows(McpttXmlException.class, () -> more.find(McpttInfo.class));
  }

  @Test
  void anEnvelopeThatIsTheWholeBodyIsNotNothing() {
    String type = "application/pkcs7-mime;smime-type=enveloped-data";
    assertThrows(McpttXmlException.class, () -> isEmergency(body(type, "0")));
    SipBody beside = mixed(entity(type, "0"), INFO);
    assertEquals(List.of("mime.not-checked"), Samples.codes(beside.findings()));
    assertTrue(isEmergency(OPEN.unprotect(beside)));
  }

  @Test
  void aBodyElsewhereSpoilsOnlyItself() {
    SipBody body =
        mixed(entity("message/external-body;access-type=URL", entity(LOCATION_TYPE, "")), INFO);
    assertEquals(List.of("mime.not-checked"), Samples.codes(body.findings()));
    assertTrue(isEmergency(KEY.unprotect(KEY.protect(body))));
    assertThrows(McpttXmlException.class, () -> body.find(LocationInfo.class));
    assertThrows(McpttXmlException.class, () -> body.findAll(LocationInfo.class));
  }

  @Test
  void aMessageThatIsCutOffInTheHeadersOfAPartMayHaveLostAnything() {
    SipBody body =
        body(MIXED, "--b\r\n" + SDP + "\r\n--b\r\nContent-Type: application/vnd.3gpp.mc");
    assertThrows(McpttXmlException.class, () -> isEmergency(body));
  }

  @Test
  void textThatOnlyLooksLikeFramingRaisesNoAlarm() {
    String warning = "SIP/2.0 400 Bad\r\nWarning: 399 a \"no <mcpttinfo>\"\r\n\r\n";
    assertEquals(
        List.of(), mixed("\r\n--Engine 7", entity("message/sip", warning), INFO).findings());
  }

  @Test
  void aHiddenBodyIsNotOutvotedByAVisibleOneOfItsKind() {
    String hidden = SDP + "\r\n--B\r\n";
    SipBody twice = mixed(hidden + INFO, entity(INFO_TYPE, Samples.infoXml("")));
    assertThrows(McpttXmlException.class, () -> twice.find(McpttInfo.class));
    SipBody other = mixed(hidden + LOCATION, INFO);
    assertTrue(isEmergency(other));
    assertEquals(List.of(), other.remove(other.parts().get(0)).findings());
  }

  @Test
  void aBodyHiddenInAnAddedPartIsNotProtectedInTheClear() {
    SipBody body = SipBody.empty().add(Part.of("multipart_mixed", octets(multipart("b", INFO))));
    assertThrows(McpttXmlException.class, () -> KEY.protect(body));
  }

  @Test
  void aChangeKeepsWhatStandsAroundTheParts() {
    SipBody body = body(MIXED, "before\r\n" + multipart("b", SDP, INFO) + "after");
    assertEquals(List.of(), body.findings());
    String changed = text(KEY.protect(body).content());
    assertTrue(changed.startsWith("before\r\n--b\r\n") && changed.endsWith("--b--\r\nafter"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "text/plain|ask about <presence> and mcpttinfo",
        "application/xcap-diff+xml|<d><presence xmlns='urn:ietf:params:xml:ns:pidf'/></d>",
        "application/pidf+xml|<presence><gp:location-info><location-info>",
        "application/xml|<radio><location-info/>",
        "application/xml|<r xmlns:m='urn:3gpp:ns:mcpttInfo:1.0'/>",
        "application/pidf+xml|<presence><!-- <mcpttinfo> --></presence>"
      })
  void otherContentRaisesNoAlarm(String type, String content) {
    SipBody body = mixed(entity(type, content), INFO);
    assertEquals(List.of(), body.findings());
    assertTrue(isEmergency(OPEN.unprotect(body)));
  }

  @ParameterizedTest
  @CsvSource({
    "application/vnd.3gpp.mcvideo-user-profile+xml,<mcvideo-user-profile/>",
    "application/vnd.3gpp.mcdata-payload,EMERGENCY",
    "application/vnd.3gpp.mcdata-signalling,x EMERGENCY"
  })
  void aSiblingsPartIsNotOursAndIsNamed(String type, String content) {
    String part = entity(type, content.replace("COMMAND", COMMAND).replace("EMERGENCY", EMERGENCY));
    SipBody body = mixed(part);
    assertEquals(List.of(), body.findAll(Body.class));
    assertEquals(List.of("mime.not-checked"), Samples.codes(body.findings()));
    SipBody result = KEY.protect(body);
    assertEquals(
        List.of("mime.not-checked", "protection.left-clear"), Samples.codes(result.findings()));
    assertArrayEquals(body.parts().get(0).content(), result.parts().get(0).content());
    assertEquals(type, result.parts().get(0).contentType());
    assertEquals(
        List.of("mime.not-checked"), Samples.codes(KEY.unprotect(result).findings().subList(0, 1)));
  }

  @Test
  void nothingUnderMultipartSignedChanges() {
    String type = "multipart/signed;boundary=s";
    String signed = multipart("s", INFO, entity("application/pkcs7-signature", "0"));
    SipBody alone = body(type, signed);
    SipBody nested = mixed(SDP, entity(type, signed));
    Part inner = nested.parts().get(1);
    for (Executable change :
        List.<Executable>of(
            () -> alone.with(McpttInfo.create()),
            () -> alone.add(Part.of("text/plain", new byte[1])),
            () -> KEY.protect(alone),
            () -> nested.remove(inner),
            () -> nested.replace(inner, inner.withHeader("Content-ID", "<a@b>")))) {
      assertEquals("mime.signed", assertThrows(McpttXmlException.class, change).finding().code());
    }
    assertTrue(isEmergency(OPEN.unprotect(alone)));
    assertTrue(text(nested.remove(nested.parts().get(0)).content()).contains(signed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<location-info><Report>", "<!DOCTYPE a><location-info/>", "\u00FF", "<a/>"})
  void aMalformedPartSpoilsOnlyItself(String location) {
    SipBody encrypted = KEY.signing(false).protect(mixed(INFO));
    SipBody unsigned = encrypted.add(Part.of(LOCATION_TYPE, octets(location)));
    SipBody signed = KEY.encrypting(Set.<String>of()).protect(unsigned);
    for (SipBody opened : List.of(OPEN.unprotect(sent(unsigned)), KEY.unprotect(sent(signed)))) {
      assertTrue(isEmergency(opened));
      assertThrows(McpttXmlException.class, () -> opened.find(LocationInfo.class));
      assertEquals(location, text(opened.parts().get(1).content()));
    }
    Part broken = signed.parts().get(1);
    SipBody altered = signed.replace(broken, broken.withContent(LOCATION_TYPE, octets("<b")));
    assertThrows(ProtectionException.class, () -> OPEN.unprotect(altered));
  }
}
