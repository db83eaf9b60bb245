package dev.mcptt.xml.internal.lenient;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static dev.mcptt.xml.Samples.info;
import static dev.mcptt.xml.Samples.infoXml;
import static dev.mcptt.xml.Samples.wrapped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.bind.info.Content;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.mbms.Mbms;
import dev.mcptt.xml.mbms.MbmsUsageInfo;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Position;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeniencyTest {
  @Test
  void reportsEachProblemOnceWithItsPlaceAndClause() {
    List<Finding> findings =
        XML.validate(
            infoXml(
                "\n <alert-ind>true</alert-ind>\n  "
                    + wrapped("emergency-ind", "mcpttBoolean", "yes")
                    + "\n<colour/>"));
    assertEquals(
        List.of(
            "schema.bare-value 2:2 true",
            "schema.order 3:3 true",
            "schema.invalid-value 3:32 false",
            "schema.unknown-element 4:1 true"),
        findings.stream()
            .map(
                finding ->
                    finding.code()
                        + " "
                        + finding.line()
                        + ":"
                        + finding.column()
                        + " "
                        + finding.tolerated())
            .toList());
    assertEquals("/mcpttinfo/mcptt-Params/alert-ind", findings.get(0).path());
    findings.forEach(
        finding -> assertTrue(finding.message().endsWith("(TS 24.379 F.1.2)"), finding.message()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<emergency-ind>1</emergency-ind>",
        "<EMERGENCY-IND> TRUE </EMERGENCY-IND>",
        "<emergency-ind>tr<!-- -->u<![CDATA[e]]></emergency-ind>",
        "<emergency-ind TYPE='normal'><mcpttString>true</mcpttString></emergency-ind>",
        "<anyExt/><anyExt><emergency-ind xmlns=''>true</emergency-ind></anyExt>",
        "</mcptt-Params><mcptt-Params><emergency-ind>true</emergency-ind>",
        "</mcptt-Params><emergency-ind>true</emergency-ind><mcptt-Params>",
        "<emergency-ind>true</emergency-ind><emergency-ind type='Normal'><mcpttBoolean>1</mcpttBoolean></emergency-ind>"
      })
  void readsWhatHasOneMeaning(String params) {
    assertEquals(McpttInfo.create().set(Info.EMERGENCY_IND, true), info(params));
    assertTrue(XML.validate(infoXml(params)).stream().allMatch(Finding::tolerated));
    assertNotEquals(List.of(), XML.validate(infoXml(params)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<emergency-ind>yes</emergency-ind>",
        "<emergency-ind/>",
        "<emergency-ind>fal<b/>se</emergency-ind>",
        "<emergency-ind>true</emergency-ind><emergency-ind>false</emergency-ind>",
        "<emergency-ind>false</emergency-ind><anyExt><emergency-ind>true</emergency-ind></anyExt>",
        "<emergency-ind><flag>true</flag></emergency-ind>",
        "<emergency-ind>true<mcpttBoolean>false</mcpttBoolean></emergency-ind>",
        "<emergency-ind><mcpttBoolean>fal<b/>se</mcpttBoolean></emergency-ind>",
        "<emergency-ind><mcpttBoolean>false</mcpttBoolean><mcpttString>true</mcpttString></emergency-ind>",
        "<flags><emergency-ind>true</emergency-ind></flags>",
        "<alert-ind><mcpttBoolean>true</mcpttBoolean><emergency-ind>true</emergency-ind></alert-ind>",
        "<mc-org>Nord<emergency-ind>true</emergency-ind></mc-org>",
        "<anyExt><used-priority>1<emergency-ind>true</emergency-ind></used-priority></anyExt>",
        "<anyExt><anyExt><emergency-ind>true</emergency-ind></anyExt></anyExt>",
        "<alert-ind><anyExt><emergency-ind>true</emergency-ind></anyExt></alert-ind>",
        "<emergency-ind type='Encrypted'>false</emergency-ind>",
        "<emergency-ind type='Normal' Type='Encrypted'>false</emergency-ind>",
        "<emergency-ind>fal\u017Fe</emergency-ind>"
      })
  void neverGuessesAndKeepsTheRestReadable(String broken) {
    Decoded<McpttInfo> decoded =
        XML.decode(McpttInfo.class, infoXml("<session-type>chat</session-type>" + broken));
    assertTrue(
        decoded.findings().stream().anyMatch(finding -> finding.isError() && !finding.tolerated()),
        decoded.findings()::toString);
    for (McpttInfo info :
        List.of(
            decoded.body(),
            decoded.body().copy(),
            XML.decode(McpttInfo.class, XML.encode(decoded.body())).body())) {
      assertTrue(
          assertThrows(UnreadableValueException.class, info::isEmergency)
              .getMessage()
              .contains("emergency-ind"));
      assertEquals(Optional.of(SessionType.CHAT), info.sessionType());
    }
    assertTrue(decoded.body().set(Info.EMERGENCY_IND, true).isEmergency());
  }

  @Test
  void aFlagInsideAnUnknownExtensionIsNotFalse() {
    Decoded<McpttInfo> decoded =
        XML.decode(
            McpttInfo.class,
            infoXml(
                "<anyExt><other-call><emergency-ind>true</emergency-ind></other-call></anyExt>"));
    assertEquals(List.of("rule.misplaced"), codes(decoded.findings()));
    assertThrows(UnreadableValueException.class, decoded.body()::isEmergency);
    assertFalse(
        XML.encodeToString(decoded.body().remove(Info.EMERGENCY_IND)).contains("emergency-ind"));
  }

  @Test
  void whatMayBeInACiphertextIsNotAbsent() {
    McpttInfo sealed =
        Fixtures.testProtection().encrypt(McpttInfo.create().set(Info.EMERGENCY_IND, true));
    assertThrows(
        UnreadableValueException.class,
        () -> sealed.get(Key.of("mcptt-Params/emergency-ind/mcpttBoolean", ValueType.BOOLEAN)));
    Section<Content> flag =
        sealed.require(Key.of("mcptt-Params/emergency-ind", ValueType.section(Content.class)));
    assertThrows(
        UnreadableValueException.class,
        () -> flag.get(Key.vendor(new QName("urn:v", "note"), ValueType.TEXT)));
    McpttInfo whole = info("<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/>");
    assertThrows(UnreadableValueException.class, whole::isEmergency);
  }

  @Test
  void keepsTheTextOfAValueThatDoesNotFit() {
    LocationInfo report = Fixtures.named("altitude-overflow").body(LocationInfo.class);
    assertThrows(UnreadableValueException.class, () -> report.get(Location.ALTITUDE));
    assertEquals(Optional.of("65550"), report.rawText(Location.ALTITUDE));
    assertEquals(Optional.of(Position.ofDegrees(55.6761, 12.5683)), report.position());
    assertTrue(XML.encodeToString(report).contains("<twobytes>65550</twobytes>"));
  }

  @Test
  void aNumberBeyondItsJavaTypeDoesNotWrap() {
    McpttInfo info =
        info("<anyExt><user-requested-priority>4294967297</user-requested-priority></anyExt>");
    assertThrows(UnreadableValueException.class, () -> info.get(Info.USER_REQUESTED_PRIORITY));
    assertEquals(Optional.of("4294967297"), info.rawText(Info.USER_REQUESTED_PRIORITY));
  }

  @Test
  void aReportOfAnUnknownOrMissingTypeIsNotANonEmergency() {
    assertThrows(
        UnreadableValueException.class,
        Fixtures.named("report-without-type").body(LocationInfo.class)::isEmergency);
    assertThrows(
        UnreadableValueException.class,
        XML.decode(
                    LocationInfo.class,
                    Fixtures.named("location-report").text().replace("NonEmergency", "Distress"))
                .body()
            ::isEmergency);
  }

  @Test
  void aFlagWithTextIsNotTakenForPresent() {
    String body =
        Fixtures.named("mbms-announcement")
            .text()
            .replace(
                "</announcement>",
                "<anyExt><mcptt-mbms-rohc>false</mcptt-mbms-rohc></anyExt></announcement>");
    assertThrows(
        UnreadableValueException.class,
        () -> XML.decode(MbmsUsageInfo.class, body).body().announcements().get(0).get(Mbms.ROHC));
  }

  @Test
  void anUnknownEnumerationValueIsKeptAsText() {
    McpttInfo info = Fixtures.named("unknown-request-type").body(McpttInfo.class);
    assertFalse(info.require(Info.REQUEST_TYPE).isKnown());
    assertEquals("video-call-back-request", info.require(Info.REQUEST_TYPE).text());
    assertTrue(XML.encodeToString(info).contains(">video-call-back-request<"));
  }

  @Test
  void aVendorsNamesakeIsNotReadButIsReported() {
    String body = infoXml("<emergency-ind xmlns='urn:example:other'>true</emergency-ind>");
    assertFalse(XML.decode(McpttInfo.class, body).body().isEmergency());
    assertEquals(List.of("schema.unknown-element"), codes(XML.validate(body)));
  }

  @Test
  void strictModeThrowsForAnyErrorOfSchemaOrProse() {
    McpttXml strict = McpttXml.builder().strict(true).build();
    for (String name : List.of("bare-values", "trigger-id-twice")) {
      Fixture fixture = Fixtures.named(name);
      assertEquals(
          fixture.expectedCode().orElseThrow(),
          assertThrows(McpttXmlException.class, () -> strict.decode(fixture.bytes()))
              .finding()
              .code());
    }
    assertThrows(
        McpttXmlException.class, () -> strict.encode(Fixtures.named("trigger-id-twice").body()));
    assertFalse(strict.decode(Fixtures.named("no-type-attribute").bytes()).hasErrors());
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-29T00:00:00Z,true",
    "2026-02-29T00:00:00Z,false",
    "2026-04-31T10:00:00,false",
    "2026-13-01T10:00:00Z,false",
    "2026-03-01T24:00:00Z,true",
    "2026-03-01T24:00:01Z,false",
    "0000-01-01T00:00:00Z,false",
    "2026-03-01T10:00:00.5+05:30,true",
    "2026-03-01 10:00:00,false",
    "01/03/2026,false"
  })
  void judgesDatesAsXmlSchemaDoes(String text, boolean valid) {
    assertEquals(
        valid,
        !XML.decode(infoXml("<anyExt><time-of-request>" + text + "</time-of-request></anyExt>"))
            .hasErrors());
  }

  @Test
  void aLaterReleasesElementMayUseAWrapper() {
    assertEquals(
        List.of(true),
        XML.validate(infoXml(wrapped("drone-id", "mcpttURI", "sip:d"))).stream()
            .map(Finding::tolerated)
            .toList());
  }

  @Test
  void textAroundMovedAndMergedElementsIsKeptInOrder() {
    assertTrue(
        XML.encodeToString(info("a<anyExt/>b<anyExt/>c<used-priority>1</used-priority>d"))
            .contains("<mcptt-Params>abcd<anyExt>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sip:a@b\u00A0", "sip:a\u200B@b", "sip:a b", "a@b"})
  void anIdentityThatLooksLikeAnotherIsSuspect(String uri) {
    assertEquals(
        List.of("rule.uri-scheme"),
        codes(XML.validate(infoXml(wrapped("mcptt-request-uri", "mcpttURI", uri)))));
  }
}
