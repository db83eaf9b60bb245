package dev.mcptt.xml.internal.mime;

import static dev.mcptt.xml.sip.Wire.EMERGENCY;
import static dev.mcptt.xml.sip.Wire.GROUP;
import static dev.mcptt.xml.sip.Wire.INFO;
import static dev.mcptt.xml.sip.Wire.INFO_TYPE;
import static dev.mcptt.xml.sip.Wire.MIXED;
import static dev.mcptt.xml.sip.Wire.SDP;
import static dev.mcptt.xml.sip.Wire.body;
import static dev.mcptt.xml.sip.Wire.invite;
import static dev.mcptt.xml.sip.Wire.isEmergency;
import static dev.mcptt.xml.sip.Wire.mixed;
import static dev.mcptt.xml.sip.Wire.multipart;
import static dev.mcptt.xml.sip.Wire.octets;
import static dev.mcptt.xml.sip.Wire.sent;
import static dev.mcptt.xml.sip.Wire.text;
import static dev.mcptt.xml.sip.Wire.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.testing.Fixtures;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every label and first line that has one meaning is read. */
class LabelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Type: multipart/mixed;boundary=b\r\n",
        "c : multipart/mixed;boundary=b",
        "multipart / mixed ; boundary = b",
        "multipart\r\n /\tmixed;\r\n boundary=\"b\"",
        "(a) multipart(b)/(c (nested \\) ))mixed (d;boundary=x); boundary=(e) b (f \"g)",
        "multipart/mixed;note=\"(\";boundary=b;other=\")\""
      })
  void readsTheWholeGrammar(String type) {
    SipBody body = SipBody.parse(type, octets(multipart("b", SDP, INFO)));
    assertEquals(List.of(), body.findings());
    assertTrue(isEmergency(body));
    assertFalse(body.contentType().contains(":"));
    assertTrue(isEmergency(sent(body.add(Part.of("text/plain", new byte[1])))));
  }

  @Test
  void bracketsAreOfTheBoundaryIfTheContentSaysSo() {
    for (String boundary : List.of("a", "a(1)")) {
      SipBody body = body("multipart/mixed;boundary=a(1)", multipart(boundary, SDP, INFO));
      assertTrue(isEmergency(sent(body.remove(body.parts().get(0)))), boundary);
    }
  }

  @Test
  void aLabelThatIsRepeatedInOtherWordsIsOneLabel() {
    assertTrue(isEmergency(body(INFO_TYPE + ";charset=utf-8;charset=UTF-8", EMERGENCY)));
    assertTrue(
        isEmergency(body(MIXED + "\r\nc: Multipart/Mixed; boundary=\"b\"", multipart("b", INFO))));
  }

  @Test
  void aChangedPartLosesItsChecksum() {
    SipBody changed = mixed("Content-MD5: AAAA\r\n" + INFO).with(McpttInfo.create());
    assertEquals(Optional.empty(), changed.parts().get(0).header("Content-MD5"));
  }

  @Test
  void aBodyOnItsOwnHasTheSameGrammar() {
    String type = "Content-Type: " + INFO_TYPE.replace("/", " / ") + "; charset=utf-8 (Unicode)";
    assertEquals(List.of(), Samples.XML.validate(type, octets(EMERGENCY)));
    assertEquals(Optional.of(BodyKind.MCPTT_INFO), BodyKind.ofMediaType(type));
    assertEquals(INFO_TYPE, Part.of(type, new byte[0]).mediaType());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X-MC.alert_2!%*+`'~ sip:a@fire.example SIP/2.0",
        "SIP/2.0 403 Åben \u2026 вход",
        "SIP/2.0 200 "
      })
  void readsAnyFirstLine(String line) {
    String message = invite(INFO_TYPE, EMERGENCY).replaceFirst(".*", utf8(line));
    List<SipMessage> two = SipMessage.parseAll(octets(message + message), Samples.XML);
    assertEquals(
        List.of(line.strip(), line.strip()), two.stream().map(SipMessage::startLine).toList());
    assertTrue(isEmergency(two.get(1).body()));
  }

  @Test
  void aLengthHasAnyNumberOfDigits() {
    String message = invite(INFO_TYPE, EMERGENCY);
    assertEquals(
        List.of(),
        SipMessage.parse(octets(message.replace("Length: ", "Length: " + "0".repeat(40))))
            .findings());
    SipMessage huge =
        SipMessage.parse(octets(message.replace("Length: ", "Length: " + "9".repeat(40))));
    assertEquals(List.of("mime.content-length"), Samples.codes(huge.findings()));
    assertTrue(isEmergency(huge.body()));
  }

  @ParameterizedTest
  @CsvSource({
    "message/sipfrag,SIP/2.0 200 OK|Call-ID: 1|",
    "message/sipfrag,Call-ID: 1|",
    "message/sipfrag,''",
    "message/cpim,From: <sip:a@fire.example>|imdn.Message-ID: 1||",
    "message/cpim,From: <sip:a@fire.example>|"
  })
  void readsAndProtectsABodyInAFragment(String type, String lines) {
    String before = lines.replace("|", "\r\n");
    SipBody body = body(type, before + INFO);
    assertEquals(List.of(), body.findings());
    assertTrue(isEmergency(body));
    assertEquals(type, body.containersOf(body.parts().get(0)).get(0).mediaType());

    SipBody hidden = sent(Fixtures.testProtection().protect(body));
    assertFalse(text(hidden.content()).contains(GROUP));
    assertTrue(text(hidden.content()).contains(before));
    assertTrue(isEmergency(Fixtures.testProtection().unprotect(hidden)));
    assertThrows(ProtectionException.class, () -> Fixtures.testProtection().unprotect(body));
  }

  @ParameterizedTest
  @CsvSource({
    "message/sipfrag,SIP/2.0 200 OK|",
    "message/sipfrag,SIP/2.0 200 OK|c: application/vnd.3gpp.mcptt-info+xml|l: 300|",
    "message/cpim,From: <sip:a@fire.example>||Content-Type: text/plain||hello"
  })
  void anyOtherFragmentStaysOnePart(String type, String lines) {
    SipBody body = body(type, lines.replace("|", "\r\n"));
    assertEquals(List.of(type), body.parts().stream().map(Part::mediaType).toList());
    assertEquals(List.of(), body.findings());
    assertFalse(isEmergency(body));
  }

  @Test
  void aBodyWithoutATypeIsAnErrorAndIsRead() {
    SipBody body = SipBody.ofMessage(name -> Collections.emptyIterator(), octets(EMERGENCY));
    assertEquals(List.of("mime.media-type"), Samples.codes(body.findings()));
    assertTrue(body.findings().get(0).isError());
    assertTrue(isEmergency(body));
    assertEquals(List.of(), SipBody.ofMessage(name -> null, null).findings());
  }

  @Test
  void aNullArgumentIsNamed() {
    Map<String, Executable> calls =
        Map.of(
            "contentType", () -> SipBody.parse(null, new byte[0]),
            "content", () -> SipBody.parse("a/b", null),
            "xml", () -> SipBody.parse("a/b", new byte[0], null),
            "type", () -> SipBody.empty().find(null),
            "part", () -> SipBody.empty().add(null),
            "bytes", () -> SipMessage.parse(null),
            "clear", () -> Fixtures.testProtection().protect(null));
    calls.forEach(
        (name, call) ->
            assertEquals(
                name,
                assertThrows(NullPointerException.class, call).getMessage().split(" ", 2)[0]));
  }
}
