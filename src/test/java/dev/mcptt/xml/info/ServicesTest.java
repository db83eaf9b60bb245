package dev.mcptt.xml.info;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.mcdata.DataRequestType;
import dev.mcptt.xml.mcdata.McdataInfo;
import dev.mcptt.xml.mcvideo.Mcvideo;
import dev.mcptt.xml.mcvideo.McvideoInfo;
import dev.mcptt.xml.mcvideo.VideoSessionType;
import dev.mcptt.xml.pidf.Presence;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Service;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ServicesTest {
  private static final Protection HOP = Fixtures.testProtection();

  private static String info(Service service, String params) {
    return Samples.infoXml(params).replace("mcptt", service.id());
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void routingReadsEveryServiceAlike(Service service) {
    String params =
        Stream.of(
                    "request-uri",
                    "calling-user-id",
                    "called-party-id",
                    "calling-group-id",
                    "client-id")
                .map(name -> "<mcptt-%s>sip:%s</mcptt-%s>".formatted(name, name, name))
                .collect(Collectors.joining())
            + "<emergency-ind>true</emergency-ind><adhoc-alert-ind>true</adhoc-alert-ind><imminentperil-ind>false</imminentperil-ind>";
    ServiceInfo info = (ServiceInfo) XML.decode(info(service, params)).body();
    assertEquals(service, info.service());
    assertEquals(
        List.of(
            "sip:request-uri",
            "sip:calling-user-id",
            "sip:called-party-id",
            "sip:calling-group-id",
            "sip:client-id"),
        Stream.of(
                info.requestUri(),
                info.callingUserId(),
                info.calledPartyId(),
                info.callingGroupId(),
                info.clientId())
            .map(Optional::orElseThrow)
            .toList());
    assertEquals(
        List.of(true, true, false, true),
        List.of(
            info.isEmergency(),
            info.isAlert(),
            info.isImminentPeril(),
            info.cancelsImminentPeril()));
    ServiceInfo unfit =
        (ServiceInfo) XML.decode(info(service, "<emergency-ind>yes</emergency-ind>")).body();
    assertThrows(UnreadableValueException.class, unfit::isEmergency);
  }

  @Test
  void theFactoriesWriteConformingBodies() {
    assertEquals(
        Fixtures.named("mcvideo-emergency-call").body(McvideoInfo.class).remove(Mcvideo.CLIENT_ID),
        McvideoInfo.emergencyCall(VideoSessionType.PREARRANGED, "sip:station-south@fire.example"));
    for (Body body :
        List.of(
            McvideoInfo.create(),
            McvideoInfo.emergencyCancellation(VideoSessionType.ADHOC, "sip:g@x"),
            McvideoInfo.imminentPerilCall(VideoSessionType.CHAT, "sip:g@x"),
            McvideoInfo.alertCancellation("sip:g@x", "c"),
            McdataInfo.request(DataRequestType.GROUP_FD, "sip:g@x"),
            McdataInfo.alertCancellation("sip:g@x", "c"))) {
      assertEquals(List.of(), XML.validate(body), body::toString);
    }
  }

  @Test
  void protectsEveryTokenOfARegistrationAndLeavesBinaryPartsAlone() {
    byte[] payload = {0, (byte) 0xFF, '\r', '<', 'a', '\n'};
    SipBody clear =
        SipBody.empty()
            .with(McpttInfo.serviceAuthorisation("secret-1", "c"))
            .with(McvideoInfo.serviceAuthorisation("secret-2", "c"))
            .with(McdataInfo.serviceAuthorisation("secret-3", "c"))
            .add(Part.of("application/vnd.3gpp.mcdata-payload", payload));
    SipBody sent = HOP.protect(clear);
    assertFalse(new String(sent.content(), ISO_8859_1).contains("secret-"));
    SipBody opened = HOP.unprotect(SipBody.parse(sent.contentType(), sent.content()));
    assertEquals(clear.findAll(Body.class), opened.findAll(Body.class));
    assertArrayEquals(payload, opened.parts().get(3).content());
    assertFalse(opened.findAll(Body.class).toString().contains("secret-"));
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void protectsAffiliationsAndAliasesAndKeepsTheServicesApart(Service service) {
    Presence groups = Presence.affiliation(service, "sip:u@x", "c", "sip:hidden@x");
    Presence aliases = Presence.activation(service, "sip:u@x", "c", "sip:hidden@x");
    for (Presence clear : List.of(groups, aliases)) {
      String sealed = XML.encodeToString(HOP.encrypt(clear));
      assertTrue(sealed.contains(service.id() + "PresInfo") && !sealed.contains("hidden"), sealed);
      assertEquals(clear, HOP.decrypt(XML.decode(sealed).body()));
    }
    // The namespace of the service's other extension is a slip that keeps the service.
    Presence slipped =
        XML.decode(Presence.class, XML.encodeToString(groups).replace("PresInfo:", "PresInfoFA:"))
            .body();
    for (Service asked : Service.values()) {
      assertEquals(asked == service ? List.of("sip:hidden@x") : List.of(), slipped.groups(asked));
      assertEquals(asked == service ? 1 : 0, aliases.functionalAliases(asked).size());
    }
  }

  @ParameterizedTest
  @EnumSource(Service.class)
  void theRootDecidesAmongTheInfoBodies(Service service) {
    for (Service label : Service.values()) {
      SipBody body =
          SipBody.parse(
              "application/vnd.3gpp." + label.id() + "-info+xml",
              info(service, "").getBytes(UTF_8));
      Decoded<?> found = body.find(Body.class).orElseThrow();
      assertEquals(service, ((ServiceInfo) found.body()).service());
      assertEquals(
          label == service ? List.of() : List.of("mime.media-type"), codes(found.findings()));
    }
  }

  @Test
  void anInfoBodyOfAnotherNamespaceIsRefusedAndNotPassedOnClear() {
    SipBody body =
        SipBody.parse(
            BodyKind.MCVIDEO_INFO.mediaType(),
            info(Service.MCVIDEO, "").replace(":1.0", ":2.0").getBytes(UTF_8));
    assertThrows(McpttXmlException.class, () -> body.find(McvideoInfo.class));
    assertThrows(McpttXmlException.class, () -> HOP.protect(body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          false | <request-type>new-kind</request-type>
          false | <anyExt><migration-auth-result>true</migration-auth-result></anyExt>
          true  | <later-element>1</later-element>
          true  | <mcdata-client-id>c</mcdata-client-id>
          true  | <gw-mcdata-usage>true</gw-mcdata-usage><mcdata-client-id type='Normal'><mcdataString>c</mcdataString></mcdata-client-id>
          true  | <mcdata-request-uri type='Normal'><mcdataString>sip:g@x</mcdataString></mcdata-request-uri>
          true  | <anyExt><emergency-ind type='Normal'><mcdataBoolean>true</mcdataBoolean></emergency-ind></anyExt>
          true  | <anyExt><mcdata-communication-state>paused</mcdata-communication-state></anyExt>
          true  | <mcdata-request-uri>sip:g@x</mcdata-request-uri>
          true  | <Request-Type>group-sds</Request-Type>
          true  | <gw-mcdata-usage>true</gw-mcdata-usage><request-type>group-sds</request-type>
          true  | <anyExt><emergency-ind>yes</emergency-ind></anyExt>
          """)
  void mcdataIsJudgedByItsStandardAndALaterVersionsElementOnlyWarns(boolean error, String params) {
    assertEquals(
        List.of(error),
        XML.validate(info(Service.MCDATA, params)).stream().map(Finding::isError).toList());
  }

  @Test
  void anotherServicesFlagBesideThePlaceOfTheOwnIsReported() {
    assertEquals(
        List.of("schema.unknown-element"),
        Samples.codes(
            Samples.XML.validate(
                "<mcdatainfo xmlns='urn:3gpp:ns:mcdataInfo:1.0'><mcdata-Params>"
                    + "<emergency-ind xmlns='urn:3gpp:ns:mcpttInfo:1.0'>true</emergency-ind></mcdata-Params></mcdatainfo>")));
  }
}
