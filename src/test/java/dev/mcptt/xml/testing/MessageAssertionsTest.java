package dev.mcptt.xml.testing;

import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static dev.mcptt.xml.testing.McpttAssertions.assertHasFinding;
import static dev.mcptt.xml.testing.McpttAssertions.assertHasValue;
import static dev.mcptt.xml.testing.McpttAssertions.assertProtected;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.floor.TransmissionRequest;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;

class MessageAssertionsTest {
  private static final SipMessage INVITE = Fixtures.named("emergency-invite").message();
  private static final McpttInfo INFO = INVITE.body().find(McpttInfo.class).orElseThrow().body();

  private static String failure(Executable assertion) {
    return assertThrows(AssertionError.class, assertion).getMessage();
  }

  @ParameterizedTest
  @FixtureSource(Fixture.Category.MESSAGE)
  void everyMessageConformsAndTakesOtherIdentities(Fixture fixture) {
    assertConforms(fixture.bytes());
    Map<String, String> mine =
        Stream.of(Fixtures.TEST_USER, "urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31")
            .filter(id -> fixture.text().contains(id.substring(id.lastIndexOf(':') + 1)))
            .collect(
                Collectors.toMap(id -> id, id -> id.substring(0, 4) + "\u00e6&$1:" + id.length()));
    if (fixture.name().endsWith("-protected")) {
      assertProtected(fixture.message(), Fixtures.testProtection(), Fixtures.TEST_USER);
      assertThrows(IllegalArgumentException.class, () -> fixture.message(mine));
    } else {
      SipMessage own = fixture.message(mine);
      assertConforms(own);
      assertFalse(new String(own.bytes(), UTF_8).matches("(?s).*(engine-7|6f1c2a90).*"));
    }
  }

  @Test
  void aFaultInsideAUriFails() {
    SipBody inner = SipBody.empty().add(Faults.repeating(INFO, Info.EMERGENCY_IND, "false"));
    SipBody refer =
        SipBody.empty()
            .with(ResourceLists.ofUsers(ReferTarget.parse("sip:a@x").withBody(inner).uri()));
    assertTrue(failure(() -> assertConforms(refer)).contains("schema.conflict"));
    assertTrue(
        failure(() -> assertProtected(refer, Fixtures.testProtection(), Fixtures.TEST_USER))
            .contains("is in the clear in mcptt-info"));
  }

  @Test
  void aFailureSaysWhatDiffers() {
    assertTrue(
        failure(() -> assertConforms(INVITE.withHeader("Resource-Priority", "")))
            .contains("Resource-Priority"));
    assertTrue(
        failure(
                () ->
                    assertSameContent(
                        INVITE.body(), INVITE.body().with(INFO.copy().set(Info.MC_ORG, "other"))))
            .contains("mc-org: expected"));
    assertTrue(
        failure(() -> assertSameContent(INVITE.body(), INVITE.body().without(LocationInfo.class)))
            .contains("location-info"));
    assertTrue(
        failure(() -> assertHasValue(INVITE, McpttInfo.class, Info.EMERGENCY_IND, false))
            .contains("expected [false] but was [true]"));
    assertTrue(failure(() -> assertHasFinding(INVITE, "schema.order")).contains("none"));
    assertTrue(
        failure(() -> assertProtected(INVITE, Fixtures.testProtection()))
            .contains("protection.unsigned"));
  }

  @Test
  void aFailureShowsNoSecret() {
    SipBody body = SipBody.empty().with(McpttInfo.serviceAuthorisation("S3CRET", "urn:uuid:7"));
    assertFalse(
        failure(() -> assertHasValue(body, McpttInfo.class, Info.ACCESS_TOKEN, "other"))
            .contains("S3CRET"));
    assertFalse(
        failure(() -> assertSameContent(body, body.with(McpttInfo.create()))).contains("S3CRET"));
    assertFalse(
        failure(() -> assertProtected(body, Fixtures.testProtection(), "S3CRET"))
            .contains("S3CRET"));
  }

  @Test
  void aFaultyVariantHasItsFault() {
    TransmissionRequest request =
        Fixtures.named("transmission-request").body(TransmissionRequest.class);
    assertHasFinding(
        SipBody.empty().add(Faults.without(request, TransmissionRequest.PRIORITY)),
        "schema.missing");
    assertHasFinding(
        SipBody.empty().add(Faults.without(LocationInfo.request("1"), Location.REQUEST_ID)),
        "schema.missing");
    assertHasValue(
        SipBody.empty().add(Faults.withRawText(INFO, Info.MC_ORG, "<&>")),
        McpttInfo.class,
        Info.MC_ORG,
        "<&>");
    assertThrows(IllegalArgumentException.class, () -> Faults.without(INFO, Info.ACCESS_TOKEN));
  }
}
