package dev.mcptt.xml.conference;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConferenceInfoTest {
  private static final String GROUP = "sip:g@x";
  private static final String A =
      "<user entity='sip:a@x'><display-text>A</display-text><endpoint entity='e1'><status>alerting</status>"
          + "<media id='1'><type>audio</type><status>sendrecv</status></media><media id='2'/><v:x>1</v:x></endpoint></user>";
  private static final String B = "<user entity='sip:b@x'/>";

  private static String text(String state, int version, String content) {
    return "<conference-info xmlns='urn:ietf:params:xml:ns:conference-info' xmlns:v='urn:v' entity='%s' state='%s' version='%d'>%s</conference-info>"
        .formatted(GROUP, state, version, content);
  }

  private static ConferenceInfo body(String state, int version, String content) {
    return XML.decode(ConferenceInfo.class, text(state, version, content)).body();
  }

  private static String users(String content) {
    return "<users>" + content + "</users>";
  }

  private static String changed(String content) {
    return "<users state='partial'>" + content + "</users>";
  }

  static Stream<Arguments> changes() {
    String both = users(A + B);
    String inA = "<user entity='sip:a@x' state='partial'>%s</user>";
    String inEndpoint = inA.formatted("<endpoint entity='e1' state='partial'>%s</endpoint>");
    String entry = "<entry><uri>sip:%s@x</uri><purpose>%s</purpose></entry>";
    return Stream.of(
        Arguments.of(both, "", both),
        Arguments.of(both, users(B), users(B)),
        Arguments.of(both, "<users state='deleted'/>", ""),
        Arguments.of(users(A), changed(B), both),
        Arguments.of(both, changed("<user entity='sip:a@x' state='deleted'/>"), users(B)),
        Arguments.of(both, changed("<user entity='sip:c@x' state='deleted'/>"), both),
        Arguments.of(
            both, changed("<user entity='sip:a@x'/>"), users("<user entity='sip:a@x'/>" + B)),
        Arguments.of(
            both,
            changed(inEndpoint.formatted("<status>connected</status>")),
            both.replace("alerting", "connected")),
        Arguments.of(
            both,
            changed(inEndpoint.formatted("<media id='1'><type>video</type></media>")),
            both.replace("audio</type><status>sendrecv</status>", "video</type>")),
        Arguments.of(
            both,
            changed(inEndpoint.formatted("<v:x>2</v:x><v:x>3</v:x>")),
            both.replace(">1<", ">2</v:x><v:x>3<")),
        Arguments.of(
            both,
            changed(inA.formatted("<endpoint entity='e2'/>")),
            both.replace("</endpoint>", "</endpoint><endpoint entity='e2'/>")),
        Arguments.of(
            both,
            changed(inA.formatted("<endpoint entity='e1' state='deleted'/>")),
            both.replaceAll("<endpoint.*</endpoint>", "")),
        Arguments.of(
            users(B),
            changed(inA.formatted("<endpoint entity='e1' state='deleted'/>")),
            users(B + "<user entity='sip:a@x' state='full'/>")),
        Arguments.of(
            "<conference-state><user-count>2</user-count><active>true</active></conference-state>"
                + both,
            "<host-info/><conference-state><user-count>3</user-count></conference-state>",
            "<host-info/><conference-state><user-count>3</user-count></conference-state>" + both),
        Arguments.of(
            "<sidebars-by-ref>"
                + entry.formatted("s", "old")
                + entry.formatted("t", "old")
                + "</sidebars-by-ref>",
            "<sidebars-by-ref state='partial'>"
                + entry.formatted("s", "new")
                + "</sidebars-by-ref>",
            "<sidebars-by-ref>"
                + entry.formatted("s", "new")
                + entry.formatted("t", "old")
                + "</sidebars-by-ref>"),
        Arguments.of(
            "<sidebars-by-val><entry entity='sip:s@x'>" + users(A) + "</entry></sidebars-by-val>",
            "<sidebars-by-val state='partial'><entry entity='sip:s@x' state='partial'>"
                + changed(B)
                + "</entry></sidebars-by-val>",
            "<sidebars-by-val><entry entity='sip:s@x'>" + both + "</entry></sidebars-by-val>"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void appliesAPartialNotification(String before, String change, String after) {
    ConferenceInfo state = body("full", 1, before);
    ConferenceInfo next = body("partial", 2, change);
    assertEquals(Update.APPLIED, state.apply(next));
    assertEquals(XML.encodeToString(body("full", 2, after)), XML.encodeToString(state));
    assertEquals(body("partial", 2, change), next);
  }

  @ParameterizedTest
  @CsvSource({
    "partial,5,OUTDATED",
    "full,5,OUTDATED",
    "deleted,4,OUTDATED",
    "partial,7,VERSION_MISSED",
    "partial,6,APPLIED",
    "full,9,APPLIED",
    "deleted,9,APPLIED"
  })
  void tellsWhatBecameOfEachVersion(String kind, int version, Update expected) {
    ConferenceInfo state = body("full", 5, users(A));
    assertEquals(expected, state.apply(body(kind, version, users(B))));
    assertEquals(expected != Update.APPLIED, state.equals(body("full", 5, users(A))));
    assertEquals(expected == Update.APPLIED ? version : 5, state.version().orElseThrow());
  }

  @Test
  void aPartialNotificationNeedsAStateThatItIsKnownToFollow() {
    ConferenceInfo next = ConferenceInfo.partial(GROUP, 2);
    assertEquals(Update.VERSION_MISSED, ConferenceInfo.create().apply(next));
    assertEquals(Update.VERSION_MISSED, ConferenceInfo.deleted(GROUP, 1).apply(next));
    assertEquals(
        Update.VERSION_MISSED,
        ConferenceInfo.full(GROUP, 1).apply(next.copy().remove(Conference.VERSION)));
    assertThrows(IllegalStateException.class, () -> ConferenceInfo.partial(GROUP, 1).apply(next));
    assertThrows(
        IllegalArgumentException.class, () -> ConferenceInfo.full("sip:h@x", 1).apply(next));
  }

  @Test
  void refusesAChangeInDoubtAndKeepsTheState() {
    ConferenceInfo state = body("full", 1, users(A));
    for (ConferenceInfo next :
        List.of(
            body("odd", 2, ""),
            body("partial", 2, changed(B + "<user entity='sip:a@x' state='gone'/>")),
            body("partial", 2, changed(A) + changed(B)),
            Fixtures.testProtection()
                .encrypt(ConferenceInfo.partial(GROUP, 2).addDeparture("sip:a@x")))) {
      assertThrows(UnreadableValueException.class, () -> state.apply(next), next::toString);
      assertEquals(body("full", 1, users(A)), state);
    }
  }

  @Test
  void buildsNotificationsAndListsWhoIsInTheCall() {
    ConferenceInfo first = ConferenceInfo.full(GROUP, 1);
    first.addUser("sip:a@x", "e1", EndpointStatus.CONNECTED);
    ConferenceInfo second = ConferenceInfo.partial(GROUP, 2).addDeparture("sip:a@x");
    second
        .addUser("sip:b@x", "e2", EndpointStatus.ALERTING)
        .set(Conference.FUNCTIONAL_ALIAS, "sip:f@x");
    ConferenceInfo state = ConferenceInfo.create();
    for (ConferenceInfo next : List.of(first, second)) {
      assertEquals(List.of(), XML.validate(next));
      assertEquals(Update.APPLIED, state.apply(next));
    }
    assertEquals(
        List.of(
            new Participant(
                "sip:b@x",
                Optional.of("e2"),
                Optional.of(EndpointStatus.ALERTING),
                Optional.of("sip:f@x"))),
        state.participants());
    assertEquals(state.participants(), second.participants());
    assertThrows(IllegalStateException.class, () -> first.addDeparture("sip:a@x"));
  }

  @Test
  void encryptsEveryUserAndOpensIt() {
    ConferenceInfo clear =
        body(
            "full",
            1,
            users(A)
                + "<sidebars-by-val><entry entity='sip:s@x'>"
                + users(B)
                + "</entry></sidebars-by-val>");
    ConferenceInfo sealed = Fixtures.testProtection().encrypt(clear);
    assertFalse(XML.encodeToString(sealed).matches("(?s).*sip:[ab]@x.*"));
    assertThrows(UnreadableValueException.class, sealed::participants);
    assertEquals(clear, Fixtures.testProtection().decrypt(sealed));
  }

  @Test
  void reportsAUserWhoIsListedTwice() {
    assertEquals(
        List.of("rule.entity-id"),
        codes(XML.validate(text("full", 1, "<conference-description/>" + users(B + B)))));
  }

  @Test
  void aUserWithTwoDevicesStandsOnce() {
    ConferenceInfo next = ConferenceInfo.partial("sip:g@x", 2).addDeparture("sip:a@x");
    next.addUser("sip:a@x", "sip:one@x", EndpointStatus.CONNECTED);
    next.addUser("sip:a@x", "sip:two@x", EndpointStatus.CONNECTED);
    assertEquals(List.of(), Samples.XML.validate(next));
    ConferenceInfo state = ConferenceInfo.full("sip:g@x", 1);
    assertEquals(Update.APPLIED, state.apply(next));
    assertEquals(2, state.participants().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<user entity='sip:a@x' state='deleted'/>",
        "<users state='partial'><user entity='sip:a@x' state='deleted'/><user entity='sip:a@x'/></users>"
      })
  void aChangeWithoutOneMeaningIsRefusedAndChangesNothing(String change) {
    ConferenceInfo state = ConferenceInfo.full("sip:g@x", 1);
    state.addUser("sip:a@x", "sip:one@x", EndpointStatus.CONNECTED);
    ConferenceInfo before = state.copy();
    ConferenceInfo next =
        Samples.XML
            .decode(
                ConferenceInfo.class,
                "<conference-info entity='sip:g@x' state='partial' version='2'>"
                    + change
                    + "</conference-info>")
            .body();
    assertThrows(UnreadableValueException.class, () -> state.apply(next));
    assertEquals(before, state);
  }

  @Test
  void aDeletedConferenceKeepsNothingButItsNameAndVersion() {
    ConferenceInfo state = body("full", 1, users(A));
    state.apply(body("deleted", 2, users(B)));
    assertEquals(ConferenceInfo.deleted(GROUP, 2), state);
  }

  @Test
  void aNotificationWithoutAVersionDoesNotMakeALateOneNew() {
    ConferenceInfo state = body("full", 5, users(A));
    state.apply(body("full", 6, users(B)).remove(Conference.VERSION));
    assertEquals(Update.OUTDATED, state.apply(body("full", 3, users(A))));
  }

  @Test
  void anEndpointThatIsAddedAgainIsReplaced() {
    ConferenceInfo full = ConferenceInfo.full(GROUP, 1);
    full.addUser("sip:a@x", "e1", EndpointStatus.ALERTING);
    full.addUser("sip:a@x", "e1", EndpointStatus.CONNECTED);
    assertEquals(
        List.of(Optional.of(EndpointStatus.CONNECTED)),
        full.participants().stream().map(Participant::status).toList());
    assertEquals(List.of(), XML.validate(XML.encode(full)));
  }

  @Test
  void aUserWhoIsRenamedIsFoundByTheNewName() {
    ConferenceInfo full = ConferenceInfo.full(GROUP, 1);
    full.addUser("sip:a@x", "e1", EndpointStatus.CONNECTED);
    full.getAll(Conference.USER).get(0).set(Conference.USER_ENTITY, "sip:b@x");
    full.addUser("sip:b@x", "e2", EndpointStatus.CONNECTED);
    assertEquals(1, full.getAll(Conference.USER).size());
  }
}
