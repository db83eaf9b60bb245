package dev.mcptt.xml;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.info.Urgency;
import dev.mcptt.xml.location.ConfigScope;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.location.Triggers;
import dev.mcptt.xml.mbms.Mbms;
import dev.mcptt.xml.mbms.MbmsUsageInfo;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Tmgi;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What encode refuses by itself, and what only in strict mode. */
class EncodeRefusalsTest {
  private static final McpttXml STRICT = McpttXml.builder().strict(true).build();

  private static String refusal(McpttXml codec, Body body) {
    return assertThrows(McpttXmlException.class, () -> codec.encode(body)).finding().code();
  }

  private static void assertNeedsStrict(String code, Body body) {
    assertEquals(body, XML.decode(XML.encode(body)).body());
    assertEquals(code, refusal(STRICT, body));
  }

  @Test
  void refusesWhatASchemaCannotHold() {
    assertEquals(
        "schema.missing", refusal(XML, LocationInfo.create().set(Location.REPORT_ID, "1")));
    McpttInfo info = McpttInfo.call(SessionType.CHAT);
    info.bound().getParams().setBroadcastInd("maybe");
    assertEquals("schema.invalid-value", refusal(XML, info));
    info.remove(Info.BROADCAST_IND).bound().getParams().setMcOrg("\0");
    assertEquals("xml.character", refusal(XML, info));
  }

  @Test
  void anyOtherErrorNeedsStrict() {
    assertNeedsStrict("rule.unknown-value", McpttInfo.call(SessionType.of("party")));
    assertNeedsStrict(
        "schema.unknown-value", McpttInfo.create().set(Info.URGENCY_IND, Urgency.of("dire")));
    assertNeedsStrict("schema.invalid", McpttInfo.call(SessionType.CHAT, "sip:%zz@x"));
    assertNeedsStrict(
        "schema.too-many",
        Fixtures.named("mbms-suspension-report")
            .body(MbmsUsageInfo.class)
            .remove(Mbms.NUMBER_OF_REPORTED_BEARERS)
            .add(Mbms.SUSPENDED_TMGI, Tmgi.of(1)));
    LocationInfo twice = LocationInfo.configuration(ConfigScope.FULL);
    twice
        .edit(Location.TRIGGERS)
        .set(Triggers.ANY_CELL_CHANGE, "a")
        .set(Triggers.ANY_PLMN_CHANGE, "a");
    assertNeedsStrict("rule.trigger-id", twice);
  }

  @Test
  void aFaultThatWasDecodedNeedsStrictToo() {
    assertNeedsStrict("schema.invalid-value", Fixtures.named("emergency-yes").body());
  }

  @Test
  void aWarningStopsNeither() {
    McpttInfo both =
        McpttInfo.emergencyCall(SessionType.CHAT, "sip:g@x").set(Info.IMMINENT_PERIL_IND, true);
    assertEquals(List.of("rule.emergency-flags"), codes(STRICT.validate(STRICT.encode(both))));
  }
}
