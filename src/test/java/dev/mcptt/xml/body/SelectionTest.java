package dev.mcptt.xml.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.Mutations;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.location.ReportType;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.pidf.Presence;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.testing.GeneratedSource;
import dev.mcptt.xml.value.Position;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  private static final McpttXml XML = Samples.XML;
  private static final String DRESSED =
      "<session-type xmlns:v='urn:v' v:a='MARK'>chat<v:x>MARK</v:x></session-type><mcptt-request-uri xmlns:v='urn:v' v:a='MARK'><mcpttURI v:b='MARK'>sip:a@x</mcpttURI></mcptt-request-uri><mc-org>org</mc-org><anyExt><later>MARK</later></anyExt>";

  @Test
  void retainKeepsOnlyTheValuesOfItsKeys() {
    assertEquals(
        McpttInfo.call(SessionType.CHAT, "sip:a@x"),
        Samples.info(DRESSED).retain(Info.SESSION_TYPE, Info.REQUEST_URI, Info.ALERT_IND));
  }

  @Test
  void aPositionIsRetainedWithoutItsAltitudeUnlessThatIsNamed() {
    LocationInfo report = Fixtures.named("location-report").body(LocationInfo.class);
    assertEquals(
        LocationInfo.report(report.require(Location.POSITION)),
        report.copy().retain(Location.POSITION, Location.REPORT_TYPE));
    assertEquals(
        report.get(Location.ALTITUDE),
        report.copy().retain(Location.ALTITUDE, Location.POSITION).get(Location.ALTITUDE));
  }

  @Test
  void aRetainedSectionHasNothingUnknownButAVendorsKeyIsKept() {
    Key<BoundElement, String> vendor = Key.vendor(new QName("urn:v", "x"), ValueType.TEXT);
    Presence presence =
        Presence.affiliation("sip:a@x", "urn:uuid:7", "sip:g@x").set(vendor, "kept");
    Presence expected = presence.copy();
    presence.require(Pidf.TUPLE).set(vendor, "MARK");
    assertEquals(expected, presence.retain(vendor, Pidf.ENTITY, Pidf.TUPLE));
  }

  @Test
  void aRefusalChangesNothing() {
    McpttInfo info =
        Samples.info("<session-type>chat</session-type><emergency-ind>maybe</emergency-ind>");
    McpttInfo before = info.copy();
    assertThrows(
        UnreadableValueException.class, () -> info.retain(Info.SESSION_TYPE, Info.EMERGENCY_IND));
    assertEquals(before, info);
    McpttInfo target = McpttInfo.create();
    assertThrows(
        UnreadableValueException.class,
        () -> target.copyFrom(info, Info.SESSION_TYPE, Info.EMERGENCY_IND));
    assertEquals(McpttInfo.create(), target);
  }

  @Test
  void theValuesOfTwoReportsAreNotMixed() {
    LocationInfo two = LocationInfo.create();
    two.bound()
        .getReports()
        .addAll(LocationInfo.report(Position.ofDegrees(1, 1)).bound().getReports());
    two.bound().getReports().addAll(LocationInfo.report(ReportType.EMERGENCY).bound().getReports());
    assertThrows(IllegalStateException.class, () -> two.retain(Location.POSITION));
  }

  @Test
  void aKeyThatTheSourceLacksIsRemoved() {
    assertEquals(
        McpttInfo.call(SessionType.CHAT),
        McpttInfo.call(SessionType.PRIVATE, "sip:a@x")
            .copyFrom(McpttInfo.call(SessionType.CHAT), Info.SESSION_TYPE, Info.REQUEST_URI));
  }

  @ParameterizedTest
  @GeneratedSource(count = 3)
  void allThatIsUnknownIsRemovedAtAnyDepth(byte[] bytes) throws Exception {
    Body body =
        XML.decode(new Mutations(bytes, 1).addUnknown("MARK").addUnknown("MARK").bytes()).body();
    if (body.kind() != BodyKind.XCAP_DIFF) {
      ((KeyedElement<?, ?>) body).removeAllUnknown();
      assertFalse(XML.encodeToString(body).contains("MARK"));
    }
  }

  @Test
  void removingWhatIsUnknownKeepsTheValues() {
    assertEquals(
        McpttInfo.call(SessionType.CHAT, "sip:a@x").set(Info.MC_ORG, "org"),
        Samples.info(DRESSED).removeAllUnknown());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a><b><emergency-ind>true</emergency-ind></b></a>",
        "<mc-org>a<x/>b</mc-org>",
        "<mc-org>a</mc-org><mc-org>b<x/></mc-org>"
      })
  void whatHidesOrSplitsAValueIsNotRemovedInSilence(String params) {
    assertThrows(UnreadableValueException.class, Samples.info(params)::removeAllUnknown);
  }
}
