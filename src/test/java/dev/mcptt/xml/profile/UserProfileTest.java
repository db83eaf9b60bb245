package dev.mcptt.xml.profile;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.group.Group;
import dev.mcptt.xml.group.GroupDocument;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.ueinit.InitialSettings;
import dev.mcptt.xml.ueinit.UeInitConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class UserProfileTest {

  private static final GroupDocument NORTH =
      (GroupDocument) Fixtures.named("group-prearranged").body();

  private static UserProfile profile(String pattern, String replacement) {
    return XML.decode(
            UserProfile.class,
            Fixtures.named("user-profile").text().replaceFirst(pattern, replacement))
        .body();
  }

  private static UserProfile withRule(String rule) {
    return profile("</cp:ruleset>", "<cp:rule id='more'>" + rule + "</cp:rule>$0");
  }

  @Test
  void bothDocumentsMustAllowACall() {
    UserProfile engine = profile("", "");
    assertTrue(engine.allowsEmergencyCall(NORTH) && engine.allowsEmergencyAlert(NORTH));
    assertFalse(engine.allowsImminentPerilCall(NORTH));
    assertTrue(profile(">sip:engine-7", ">sip:dispatch").allowsImminentPerilCall(NORTH));
    assertFalse(profile(">sip:engine-7", ">sip:stranger").allowsEmergencyCall(NORTH));
    assertFalse(
        profile("emergency-group-call>true", "emergency-group-call>false")
            .allowsEmergencyCall(NORTH));
    assertThrows(
        UnreadableValueException.class,
        () ->
            profile("emergency-group-call>true", "emergency-group-call>on")
                .allowsEmergencyCall(NORTH));
  }

  @Test
  void aDedicatedGroupIsTheOnlyTarget() {
    GroupDocument south = NORTH.copy().set(Group.URI, "sip:south@fire.example");
    assertFalse(profile("", "").allowsEmergencyCall(south));
    assertTrue(profile("", "").allowsEmergencyAlert(south));
    assertFalse(profile("DedicatedGroup", "AnyGroup").allowsEmergencyCall(NORTH));
    assertFalse(profile("entry-info=\"DedicatedGroup\"", "").allowsEmergencyCall(NORTH));
  }

  @Test
  void aDefaultOfTrueYieldsToARuleThatMayApply() {
    var permission = ProfileRule.ALLOW_IMMINENT_PERIL_CHANGE;
    String refusal =
        "<cp:actions><allow-imminent-peril-change>false</allow-imminent-peril-change></cp:actions>";
    String other =
        "<cp:conditions><cp:identity><cp:one id='sip:a@x'/></cp:identity></cp:conditions>";
    assertTrue(profile("", "").allows(permission));
    assertTrue(profile("", "").allows(ProfileRule.ALLOW_PRIVATE_CALL_MEDIA_PROTECTION));
    assertFalse(profile("", "").allows(ProfileRule.ALLOW_PRIVATE_CALL_FLOOR_CONTROL_PROTECTION));
    assertTrue(withRule(other + refusal).allows(permission));
    assertFalse(withRule(refusal).allows(permission));
    assertFalse(
        withRule("<cp:conditions><cp:sphere value='work'/></cp:conditions>" + refusal)
            .allows(permission));
    assertFalse(
        withRule(
                "<cp:conditions><cp:identity><cp:many domian='x'/></cp:identity></cp:conditions>"
                    + refusal)
            .allows(permission));
    assertThrows(
        UnreadableValueException.class,
        () -> withRule(refusal.replace("false", "no")).allows(permission));
  }

  @Test
  void laterPermissionsStandInTheAnyExtOfTheActions() {
    UserProfile profile = profile("", "");
    assertTrue(profile.allows(ProfileRule.ALLOW_LOCATION_INFO_WHEN_TALKING));
    profile.edit(Profile.RULE).set(ProfileRule.ALLOW_CALL_TRANSFER, true);
    assertTrue(
        XML.encodeToString(profile).contains("</allow-call-transfer></anyExt></cp:actions>"));
    assertTrue(
        withRule("<cp:actions><allow-call-transfer>true</allow-call-transfer></cp:actions>")
            .allows(ProfileRule.ALLOW_CALL_TRANSFER));
  }

  @Test
  void aValueThatTheProseAllowsOnceIsInDoubtIfGivenTwice() {
    UserProfile twice = profile("<Status>", "<Status>false</Status>$0");
    assertThrows(UnreadableValueException.class, () -> twice.get(Profile.STATUS));
    assertEquals(List.of("rule.conflict"), codes(XML.validate(twice)));
    assertEquals(
        List.of("sip:north@fire.example", "sip:south@fire.example"),
        twice.uris(Profile.ON_NETWORK_GROUP));
  }

  @Test
  void aPartnersConfigurationIsReadWithItsOwnKeys() throws Exception {
    UserProfile profile =
        XML.decode(
                UserProfile.class,
                Files.readAllBytes(
                    Path.of("src/test/resources/every-element/mcptt-user-profile.xml")))
            .body();
    UeInitConfig partner =
        UeInitConfig.of(
            profile.require(Profile.PARTNER_SYSTEM).require(Profile.PARTNER_SYSTEM_ACCESS).bound());
    assertEquals("fire.example", partner.require(InitialSettings.DOMAIN));
    assertFalse(profile.toString().contains(partner.require(InitialSettings.PRE_SHARED_KEY)));
  }

  /** Each list of names in a key hint goes by the order of the schema. */
  @Test
  void keysOfOneDeclarationAreNamedAfterTheirPlaces() {
    assertTrue(Profile.INCOMING_PRIVATE_CALL_URI.path().contains("Incoming"));
    assertTrue(Profile.INCOMING_PRIVATE_CALL_KMS_URI.path().startsWith("OnNetwork/Incoming"));
    assertTrue(Group.MANDATORY_ARC.path().contains("mandatory"));
    assertEquals("on-network/HPLMN/SNSSAI", InitialSettings.HOME_SLICE.path());
    assertEquals("on-network/SNSSAI", InitialSettings.SLICE.path());
  }
}
