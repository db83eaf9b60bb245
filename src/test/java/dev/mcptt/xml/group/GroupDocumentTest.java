package dev.mcptt.xml.group;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.testing.Fixtures;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupDocumentTest {

  private static final String ENGINE = "sip:engine-7@fire.example";
  private static final String GRANT =
      "<cp:actions><m:allow-MCPTT-emergency-call>true</m:allow-MCPTT-emergency-call></cp:actions>";
  private static final String LIST = "<list><entry uri='" + ENGINE + "'/></list>";

  private static String xml(String content) {
    return "<group xmlns='urn:oma:xml:poc:list-service' xmlns:cp='urn:ietf:params:xml:ns:common-policy' xmlns:m='urn:3gpp:ns:mcpttGroupInfo:1.0' xmlns:v='urn:example:v'><list-service uri='sip:north@fire.example'>"
        + content
        + "</list-service></group>";
  }

  private static GroupDocument group(String content) {
    return XML.decode(GroupDocument.class, xml(content)).body();
  }

  private static String rules(String... rules) {
    return "<cp:ruleset><cp:rule id='r'>"
        + String.join("</cp:rule><cp:rule id='s'>", rules)
        + "</cp:rule></cp:ruleset>";
  }

  private static boolean allows(String content) {
    return group(content).allows(ENGINE, GroupRule.ALLOW_MCPTT_EMERGENCY_CALL);
  }

  @Test
  void givesMembersLimitsAndDefaults() {
    GroupDocument group = (GroupDocument) Fixtures.named("group-prearranged").body();
    assertEquals(
        List.of(
            new GroupDocument.Member("sip:dispatch@fire.example", 200, true, false),
            new GroupDocument.Member(ENGINE, 50, false, false),
            new GroupDocument.Member("sip:trainee@fire.example", 0, false, true)),
        group.members());
    assertEquals(Optional.empty(), group.member("sip:stranger@fire.example"));
    assertEquals(Optional.of(40), group.maxParticipants());
    assertEquals(1, group.maxTalkers());
    assertEquals(Duration.ofMinutes(30), group.require(Group.ON_NETWORK_MAXIMUM_DURATION));
    assertTrue(group.isOn(Group.PROTECT_MEDIA) && group.isOn(Group.MCDATA_ALLOW_RX_CONTROL));
    assertFalse(group.isOn(Group.MULTI_TALKER_CONTROL) || group.isOn(Group.ON_NETWORK_DISABLED));
    assertFalse(group.set(Group.PROTECT_MEDIA, false).isOn(Group.PROTECT_MEDIA));
    assertThrows(
        UnreadableValueException.class,
        () -> group("<m:protect-media>no</m:protect-media>").isOn(Group.PROTECT_MEDIA));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true  | ``
      true  | <is-list-member/>
      true  | <cp:identity><cp:one id='sip:a@x'/><cp:one id='SIP:engine%2D7@FIRE.example'/></cp:identity>
      false | <cp:identity><cp:one id='sip:Engine-7@fire.example'/></cp:identity>
      false | <cp:identity/>
      true  | <cp:identity><cp:many/></cp:identity>
      true  | <cp:identity><cp:many domain='Fire.Example'><cp:except id='sip:a@x'/></cp:many></cp:identity>
      false | <cp:identity><cp:many domain='example'/></cp:identity>
      false | <cp:identity><cp:many><cp:except id='sip:engine-7@Fire.example;user=ip'/></cp:many></cp:identity>
      false | <cp:identity><cp:many><cp:except domain='fire.example'/></cp:many></cp:identity>
      false | <is-list-member/><cp:identity><cp:one id='sip:a@x'/></cp:identity>
      false | <cp:identity><cp:many/></cp:identity><cp:identity><cp:one id='sip:a@x'/></cp:identity>
      true  | <cp:identity><cp:one id='sip:engine-7@fire.example'/><v:role/></cp:identity>
      false | <is-list-member/><v:on-duty/>
      false | <m:is-list-membr/>
      false | <cp:sphere value='work'/>
      false | <cp:validity><cp:from>2000-01-01T00:00:00Z</cp:from><cp:until>2999-01-01T00:00:00Z</cp:until></cp:validity>
      false | members only
      false | <cp:identity><cp:one id='sip:engine-7@fire.example'><v:if/></cp:one></cp:identity>
      false | <cp:identity><cp:many domian='police.example'/></cp:identity>
      false | <cp:identity><cp:many><cp:exept id='sip:engine-7@fire.example'/></cp:many></cp:identity>
      false | <cp:identity><cp:many><cp:except>sip:engine-7@fire.example</cp:except></cp:many></cp:identity>
      """)
  void conditionsHoldOnlyWhereTheyAreUnderstood(boolean holds, String conditions) {
    assertEquals(
        holds, allows(LIST + rules("<cp:conditions>" + conditions + "</cp:conditions>" + GRANT)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<cp:condition><v:x/></cp:condition>", "members", "<v:conditions/>"})
  void aConditionOutOfPlaceDoesNotOpenTheRuleToAll(String stray) {
    assertTrue(allows(rules(GRANT)));
    assertFalse(allows(rules(stray + GRANT)));
  }

  @Test
  void onlyMembersAreListMembers() {
    String rule =
        rules(
            "<cp:conditions><is-list-member/></cp:conditions>"
                + GRANT.replace(
                    "</cp:a",
                    "<m:mcvideo-allow-emergency-call>1</m:mcvideo-allow-emergency-call></cp:a"));
    assertFalse(allows("<list><external anchor='https://gms.fire.example/all'/></list>" + rule));
    GroupDocument video =
        group(
            "<list><entry uri='sip:a@x'><m:mcvideo-mcvideo-id uri='"
                + ENGINE
                + "'/></entry></list>"
                + rule);
    assertFalse(video.allows(ENGINE, GroupRule.ALLOW_MCPTT_EMERGENCY_CALL));
    assertTrue(video.allows(ENGINE, GroupRule.MCVIDEO_ALLOW_EMERGENCY_CALL));
  }

  @Test
  void whatIsUnreadableGrantsNothingAndSpoilsNoOtherRule() {
    String unreadable = GRANT.replace("true", "yes");
    assertThrows(UnreadableValueException.class, () -> allows(rules(unreadable)));
    assertThrows(
        UnreadableValueException.class,
        () -> allows(rules(GRANT + GRANT.replace("true", "false"))));
    assertThrows(
        UnreadableValueException.class,
        () ->
            allows(
                LIST
                    + rules(
                        "<cp:conditions><is-list-member>false</is-list-member></cp:conditions>"
                            + GRANT)));
    assertThrows(UnreadableValueException.class, () -> allows(rules("<is-list-member/>" + GRANT)));
    assertTrue(allows(rules(unreadable, GRANT)));
    assertTrue(allows(rules(GRANT.replace("true", "false"), GRANT)));
    assertFalse(allows(LIST));

    GroupDocument group =
        group(
            LIST.replace(
                "<list>",
                "<list><entry/><entry uri='sip:a@x'><m:user-priority>999</m:user-priority></entry>"));
    assertEquals(0, group.member(ENGINE).orElseThrow().priority());
    assertThrows(UnreadableValueException.class, group::members);
  }

  @Test
  void anElementThatMustBeUnderstoodVoidsTheDocument() {
    assertTrue(allows(rules(GRANT) + "<v:x v:must-understand='false'/>"));
    assertFalse(allows(rules(GRANT) + "<v:x v:must-understand='true'/>"));
    assertTrue(
        group("<list><entry uri='sip:a@x'><v:x><v:y must-understand='1'/></v:x></entry></list>")
            .mustBeIgnored());
  }

  @ParameterizedTest
  @CsvSource({
    "PT90S,PT90S",
    "P0Y0M1DT1H,PT90000S",
    "PT0.25S,PT0.25S",
    "P0M,PT0S",
    "P1M,",
    "-PT1S,",
    "PT,",
    "P,",
    "pt1s,",
    "30,",
    "PT99999999999999999999S,"
  })
  void aDurationHasALengthAndIsWrittenInSeconds(String given, String written) {
    GroupDocument group = group("<m:on-network-hang-timer>" + given + "</m:on-network-hang-timer>");
    var timer = Group.ON_NETWORK_HANG_TIMER;
    if (written == null) {
      assertThrows(UnreadableValueException.class, () -> group.get(timer));
      assertTrue(codes(XML.validate(group)).contains("schema.invalid-value"));
    } else {
      assertEquals(Optional.of(written), group.set(timer, group.require(timer)).rawText(timer));
    }
  }

  @Test
  void aMembersNameInTheWrongNamespaceIsReadWithAWarning() {
    String slipped =
        Fixtures.named("group-prearranged").text().replace("rl:display-name", "display-name");
    assertEquals(Fixtures.named("group-prearranged").body(), XML.decode(slipped).body());
    Run check = Run.withInput(slipped.getBytes(UTF_8), "check", "-");
    assertEquals(0, check.status(), check.out());
    assertTrue(check.out().contains("schema.namespace"), check.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<is-list-member><v:only role='chief'/></is-list-member>",
        "<is-list-member v:role='chief'/>",
        "<v:night-only/>",
        "<cp:identity><cp:one id='sip:engine-7@fire.example' v:shift='day'/></cp:identity>"
      })
  void anUnknownRestrictionNeitherGrantsNorIsDropped(String condition) {
    String content = LIST + rules("<cp:conditions>" + condition + "</cp:conditions>" + GRANT);
    assertFalse(allows(content));
    assertThrows(UnreadableValueException.class, () -> group(content).removeAllUnknown());
    assertThrows(UnreadableValueException.class, () -> group(content).retain(Group.RULE));
  }

  @Test
  void whatMustBeUnderstoodIsNotDropped() {
    assertTrue(
        group(rules(GRANT) + "<v:x/>")
            .removeAllUnknown()
            .allows(ENGINE, GroupRule.ALLOW_MCPTT_EMERGENCY_CALL));
    assertThrows(
        UnreadableValueException.class,
        () -> group("<v:x must-understand='true'/>").removeAllUnknown());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "id='engine-7@fire.example', false",
        "id='', false",
        "domain='@fire.example', false",
        "domain='fire.example.', false",
        "domain='', false",
        "id='sip:b@x', true",
        "domain='police.example', true"
      })
  void anExceptionThatNamesNobodyMayMeanAnybody(String except, boolean granted) {
    assertEquals(
        granted,
        allows(
            rules(
                "<cp:conditions><cp:identity><cp:many><cp:except "
                    + except
                    + "/></cp:many></cp:identity></cp:conditions>"
                    + GRANT)));
  }

  @Test
  void twoEntriesForOneUserMustAgree() {
    String entry = "<entry uri='" + ENGINE + "'>";
    assertTrue(
        group(LIST.replace("</list>", entry + "</entry></list>")).member(ENGINE).isPresent());
    String differing = LIST.replace("</list>", entry + "<m:on-network-recvonly/></entry></list>");
    assertThrows(UnreadableValueException.class, () -> group(differing).member(ENGINE));
    assertTrue(XML.validate(xml(differing)).toString().contains("has the same uri"));
  }

  @Test
  void theLogLineSaysThatAGroupIsDisabled() {
    assertEquals(
        "group-document list-service on-network-disabled",
        group("<m:on-network-disabled/>").toLogString());
  }
}
