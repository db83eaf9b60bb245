package dev.mcptt.xml.internal.io;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.info;
import static dev.mcptt.xml.Samples.infoXml;
import static dev.mcptt.xml.Samples.wrapped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.floor.FloorRequest;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputTest {
  private static void assertWritten(String params, Body body) {
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + infoXml(params) + "\n",
        XML.encodeToString(body));
  }

  @Test
  void writesSchemaOrderWithTheRightWrappers() {
    assertWritten(
        wrapped("mcptt-request-uri", "mcpttURI", "sip:a&amp;b")
            + wrapped("alert-ind", "mcpttBoolean", "true")
            + wrapped("mcptt-client-id", "mcpttString", "c")
            + "<anyExt><group-geo-area-ind>false</group-geo-area-ind></anyExt>",
        McpttInfo.create()
            .set(Info.GROUP_GEO_AREA_IND, false)
            .set(Info.CLIENT_ID, "c")
            .set(Info.ALERT_IND, true)
            .set(Info.REQUEST_URI, "sip:a&b"));
  }

  @Test
  void writesTheAssociatedGroupAsTheCorrectedSchemasHaveIt() {
    for (String form :
        List.of(
            "<associated-group-id>sip:g</associated-group-id>",
            wrapped("associated-group-id", "mcpttURI", "sip:g"))) {
      assertEquals(List.of(), XML.validate(infoXml(form)));
      assertEquals("sip:g", info(form).require(Info.ASSOCIATED_GROUP_ID));
      assertWritten(wrapped("associated-group-id", "mcpttURI", "sip:g"), info(form));
    }
  }

  @Test
  void usesTheStandardsPrefixesAndNoUnusedOnes() {
    String odd =
        Fixtures.named("private-call-target")
            .text()
            .replace("cp:", "ns2:")
            .replace("xmlns:cp=", "xmlns:unused='urn:x' xmlns:ns2=");
    assertEquals(
        Fixtures.named("private-call-target").text(),
        McpttXml.builder().indent(true).build().encodeToString(XML.decode(odd).body()));
  }

  @Test
  void writesBareValuesForOldPeers() {
    McpttXml old = McpttXml.builder().bareValues(true).indent(true).build();
    assertEquals(
        Fixtures.named("bare-values").text(),
        old.encodeToString(Fixtures.named("emergency-call").body()));
    assertEquals(
        Fixtures.named("bare-location").text(),
        old.encodeToString(Fixtures.named("location-report").body()));
  }

  @Test
  void unknownContentSurvivesAChangeWithThePrefixesOfItsValues() {
    McpttInfo info =
        XML.decode(
                McpttInfo.class,
                infoXml(
                        "<mcptt-request-uri v:seen='1'>sip:a</mcptt-request-uri><mc-org v:lang='da'>x</mc-org><v:a ref='w:b'> t <v:c/> u <d xmlns=''/></v:a>")
                    .replace("<mcpttinfo ", "<mcpttinfo xmlns:v='urn:v' xmlns:w='urn:w' "))
            .body();
    String written =
        XML.encodeToString(info.copy().set(Info.REQUEST_URI, "sip:b").set(Info.MC_ORG, "y"));
    assertTrue(
        written.contains(
            " xmlns:v=\"urn:v\" xmlns:w=\"urn:w\"><mcptt-Params><mcptt-request-uri type=\"Normal\" v:seen=\"1\"><mcpttURI>sip:b</mcpttURI></mcptt-request-uri>"
                + "<mc-org v:lang=\"da\">y</mc-org><v:a ref=\"w:b\"> t <v:c/> u <d xmlns=\"\"/></v:a>"),
        written);
  }

  @Test
  void aVendorMayUseAPrefixOfTheStandard() {
    Body body =
        XML.decode(
                Fixtures.named("emergency-call-encrypted")
                    .text()
                    .replace("<anyExt>", "<anyExt><xenc:a xmlns:xenc='urn:v' xenc:b='1'/>"))
            .body();
    assertEquals(body, XML.decode(XML.encode(body)).body());
  }

  @Test
  void refusesWhatWasBuiltWrongByHand() {
    assertTrue(
        assertThrows(McpttXmlException.class, () -> XML.encode(FloorRequest.create()))
            .getMessage()
            .contains("lacks its required <floor-type>"));
    McpttInfo info = McpttInfo.call(SessionType.CHAT);
    info.bound().getParams().setBroadcastInd("maybe");
    assertEquals(
        "schema.invalid-value",
        assertThrows(McpttXmlException.class, () -> XML.encode(info)).finding().code());
    info.bound().getParams().setBroadcastInd(null);
    info.bound().getParams().setMcOrg("a\u0000");
    assertEquals(
        "xml.character",
        assertThrows(McpttXmlException.class, () -> XML.encode(info)).finding().code());
    ResourceLists lists = ResourceLists.ofUsers("sip:a");
    lists.bound().getLists().get(0).getMembers().add(lists.bound().getLists().get(0));
    assertThrows(McpttXmlException.class, () -> XML.encode(lists));
    assertWritten("<session-type>chat</session-type>", McpttInfo.call(SessionType.CHAT));
  }

  @Test
  void aFaultThatWasReadExcusesNoOtherMadeByHand() {
    McpttInfo info = info("<broadcast-ind>maybe</broadcast-ind>");
    assertWritten("<broadcast-ind>maybe</broadcast-ind>", info);
    info.bound().getParams().setGwMcpttUsage("perhaps");
    assertThrows(McpttXmlException.class, () -> XML.encode(info));
  }

  @Test
  void aRefusedOrLongBodyLeavesNothingInTheNext() {
    McpttInfo plain = McpttInfo.call(SessionType.CHAT);
    String expected = XML.encodeToString(plain);
    McpttInfo halfWritten = McpttInfo.call(SessionType.CHAT);
    halfWritten.bound().getParams().setMcOrg("a\0");
    assertThrows(McpttXmlException.class, () -> XML.encode(halfWritten));
    assertEquals(expected, XML.encodeToString(plain));
    // Each length puts the ends of the writer's buffers at another place in a surrogate pair.
    for (String text : List.of("\uD83D\uDE92".repeat(9000), "a" + "\uD83D\uDE92".repeat(9000))) {
      assertWritten(
          "<session-type>chat</session-type><mc-org>" + text + "</mc-org>",
          McpttInfo.call(SessionType.CHAT).set(Info.MC_ORG, text));
      assertEquals(expected, XML.encodeToString(plain));
    }
  }
}
