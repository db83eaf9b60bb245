package dev.mcptt.xml.internal.mime;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.group.GroupDocument;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.Wire;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DocumentPartsTest {

  private static final String GROUP = Fixtures.named("group-prearranged").text();
  private static final String BARE = "<group><list-service uri='sip:a@x'/></group>";

  private static SipBody beside(String type, String content) {
    SipBody body = Wire.mixed(Wire.INFO, Wire.entity(type, content));
    assertEquals(1, body.findAll(Body.class).size());
    Protection hop = Fixtures.testProtection();
    assertTrue(Wire.isEmergency(hop.unprotect(Wire.sent(hop.protect(body)))));
    return body;
  }

  @Test
  void anotherStandardsGroupIsNotOurs() {
    for (SipBody body :
        List.of(
            beside("application/xml", BARE),
            beside("text/plain", BARE),
            beside("text/xml", "<group><unclosed>"),
            beside("application/xml", "<group xmlns='urn:example:v'/>"),
            beside(
                "application/vnd.3gpp.GMOP+xml",
                "<document><group xmlns='urn:oma:xml:poc:list-service'/></document>"))) {
      assertEquals(List.of(), body.findings());
      assertEquals(Optional.empty(), body.find(GroupDocument.class));
    }
    assertThrows(McpttXmlException.class, () -> XML.decode(BARE));
  }

  @Test
  void aDocumentOutOfReachSpoilsOnlyTheSearchForIt() {
    for (SipBody body :
        List.of(
            beside("text/plain", GROUP),
            beside("text/plain", "See " + GROUP),
            beside("text/xml", "<quote>" + GROUP),
            beside(
                "application/sdp",
                "v=0\r\n--x\r\nContent-Type: application/vnd.oma.poc.groups+xml\r\n"))) {
      assertEquals(List.of("mime.unreachable"), codes(body.findings()));
      assertFalse(body.findings().get(0).isError());
      assertFalse(body.parts().get(1).kind().isPresent());
      assertThrows(McpttXmlException.class, () -> body.find(GroupDocument.class));
    }
  }

  @Test
  void theNamespaceOrTheMediaTypeIsEnough() {
    assertTrue(Wire.body("application/xml", GROUP).find(GroupDocument.class).isPresent());
    assertEquals(
        "sip:a@x",
        Wire.body(BodyKind.GROUP_DOCUMENT.mediaType(), BARE)
            .find(GroupDocument.class)
            .orElseThrow()
            .body()
            .uri());
    assertEquals(
        Optional.of(BodyKind.MCPTT_USER_PROFILE),
        BodyKind.ofMediaType("application/org.3gpp.mcptt.user-profile+xml"));
  }

  @Test
  void aLogMayMentionAGroup() {
    String log =
        "config: <group id='1'>a</group>\r\n" + Wire.invite(Wire.INFO_TYPE, Wire.EMERGENCY);
    Run check = Run.withInput(log.getBytes(UTF_8), "check", "-");
    assertEquals(0, check.status(), check.out());
    assertFalse(check.out().contains("input."), check.out());
  }
}
