package dev.mcptt.xml.procedure;

import static dev.mcptt.xml.Requests.CLIENT;
import static dev.mcptt.xml.Requests.REPORT;
import static dev.mcptt.xml.Requests.SDP;
import static dev.mcptt.xml.Requests.info;
import static dev.mcptt.xml.Requests.list;
import static dev.mcptt.xml.Requests.message;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.Severity;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.regroup.RegroupAction;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.testing.Fixture;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ProcedureTest {
  private static final String TARGET = " mcptt-request-uri=sip:north@fire.example ";
  private static final String CALLER = " mcptt-calling-user-id=sip:engine-7@fire.example ";
  private static final String GROUP = " mcptt-calling-group-id=sip:north@fire.example ";
  private static final String CHAT = "session-type=chat" + TARGET + CLIENT;
  private static final String FOCUS = "Contact: <sip:s@fire.example>;isfocus";
  private static final String PRIORITY = "Resource-Priority: mcpttp.15";
  private static final String IN_DIALOG = "To: <sip:as@fire.example>;tag=1";
  private static final String SERVICE = "P-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt";
  private static final String SETTINGS =
      "<poc-settings xmlns='urn:oma:params:xml:ns:poc:poc-settings'><entity id='c'><am-settings><answer-mode>manual</answer-mode></am-settings>"
          + "<selected-user-profile-index xmlns='urn:3gpp:mcsSettings:1.0'><user-profile-index>1</user-profile-index></selected-user-profile-index></entity></poc-settings>";

  private static Optional<Procedure> of(String message) {
    return Procedure.of(SipMessage.parse(message.getBytes(UTF_8)));
  }

  /** Each finding is given by words that it must have. */
  private static void expect(String name, String message, String... findings) {
    Procedure procedure = of(message).orElseThrow();
    assertEquals(name, procedure.name());
    assertEquals(findings.length, procedure.findings().size(), procedure.findings()::toString);
    for (int i = 0; i < findings.length; i++) {
      String found = procedure.findings().get(i).toString();
      assertTrue(found.startsWith("1:1: warning: ") && found.contains(findings[i]), found);
    }
  }

  private static String invite(String headers, String values) {
    return message("INVITE", headers, SDP, info(values));
  }

  private static String presence(String status, String id) {
    return "<presence xmlns='urn:ietf:params:xml:ns:pidf' xmlns:a='urn:3gpp:ns:mcpttPresInfo:1.0' xmlns:f='urn:3gpp:ns:mcpttPresInfoFA:1.0' entity='sip:a@b'><tuple id='c'><status>"
        + status
        + "</status></tuple>"
        + id
        + "</presence>";
  }

  private static String inUri(String values) {
    return "sip:north@fire.example?Content-Type=application%2Fvnd.3gpp.mcptt-info%2Bxml&body="
        + URLEncoder.encode(info(values), UTF_8).replace("+", "%20");
  }

  @Test
  void aFindingNamesItsCodeItsPathAndItsClause() {
    Procedure procedure = of(invite("", "session-type=chat" + TARGET)).orElseThrow();
    assertEquals("chat group call (TS 24.379 10.1.2)", procedure.toString());
    assertEquals("10.1.2", procedure.clause());
    assertEquals(
        List.of(
            new Finding(
                "procedure.missing-value",
                Severity.WARNING,
                true,
                1,
                1,
                "/mcpttinfo/mcptt-Params/mcptt-client-id",
                "this chat group call from a client lacks <mcptt-client-id> (TS 24.379 10.1.2.2.1.1)")),
        procedure.findings());
  }

  @Test
  void aGroupCallNeedsWhatItsHopNeeds() {
    expect("chat group call", invite("", CHAT));
    expect("chat group call", invite("", "session-type=chat" + TARGET + CALLER));
    expect("chat group call", invite(FOCUS, CHAT + CALLER + GROUP));
    expect("chat group call", invite("", CHAT + GROUP + "mc-org=Fire"));
    expect("chat group call", invite(FOCUS, CHAT), "calling-user-id", "calling-group-id");
    expect(
        "prearranged group call", invite("", "session-type=prearranged " + CLIENT), "request-uri");
    expect("chat group call", message("INVITE", "", info(CHAT)), "application/sdp");
    expect("call", invite(FOCUS, TARGET + CALLER + GROUP));
    expect(
        "call",
        message("INVITE", "", SDP, "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'/>"),
        "<session-type>");
    expect("call", message("INVITE", SERVICE + "|" + FOCUS, SDP), "the mcptt-info body");
  }

  @Test
  void aCallToUsersNeedsItsListUntilTheControllingFunction() {
    String call = info("session-type=private");
    expect("private call", message("INVITE", "", SDP, call, list("sip:a@b")));
    expect(
        "private call",
        message("INVITE", "", SDP, call),
        "resource-lists body; the standard's warning for that is 145");
    expect(
        "private call",
        message("INVITE", "", SDP, call, list("sip:a@b", "sip:c@b")),
        "a second <entry>");
    expect(
        "private call",
        message("INVITE", "", SDP, call, list("sip:a@b"))
            .replace("recipient-list", "x-recipient-li"),
        "Content-Disposition");
    expect("private call", invite(FOCUS, "session-type=private" + TARGET + CALLER));
    expect(
        "first-to-answer call",
        message(
            "INVITE", "", SDP, info("session-type=first-to-answer"), list("sip:a@b", "sip:c@b")));
    String adhoc = info("session-type=adhoc call-participants-criterias=divers " + CLIENT);
    expect("ad hoc group call", message("INVITE", "", SDP, adhoc));
    expect("ad hoc group call", message("INVITE", "", SDP, adhoc, list("sip:a@b")), "187");
  }

  @Test
  void flagsNeedAPriorityAndAValidCombination() {
    String emergency = CHAT + " emergency-ind=true";
    expect("chat group call", invite(PRIORITY, emergency));
    expect("chat group call", invite("", emergency), "procedure.missing-header");
    expect("chat group call", invite(PRIORITY, emergency + " alert-ind=true"), "location-info");
    expect(
        "chat group call",
        message("INVITE", PRIORITY, SDP, info(emergency + " alert-ind=true"), REPORT));
    expect("chat group call", invite(PRIORITY, emergency + " imminentperil-ind=false"), "150");
    expect(
        "chat group call",
        invite(PRIORITY, CHAT + " alert-ind=false imminentperil-ind=true"),
        "150");
    expect(
        "chat group call",
        invite(PRIORITY, emergency + CALLER + GROUP + "imminentperil-ind=false"));
    expect(
        "chat group call",
        invite(PRIORITY, emergency + CALLER + GROUP + "imminentperil-ind=true"),
        "150");
    expect(
        "chat group call",
        invite(PRIORITY, emergency + CALLER + GROUP + "alert-ind=true"),
        "mc-org");
    expect(
        "chat group call", invite("", emergency + CALLER + GROUP + "associated-group-id=sip:a@b"));
    // It may come from a REFER, which needs no priority.
    expect(
        "private call",
        message(
            "INVITE",
            "",
            SDP,
            info("session-type=private emergency-ind=true" + CALLER),
            list("sip:a@b")));
  }

  @Test
  void aRequestInADialogMayHoldOnlyAFlag() {
    expect("emergency upgrade", invite(IN_DIALOG + "|" + PRIORITY, "emergency-ind=true"));
    expect("emergency cancellation", invite(IN_DIALOG, "emergency-ind=false"), "Resource-Priority");
    expect(
        "imminent peril cancellation",
        invite(IN_DIALOG + "|" + PRIORITY, "emergency-ind=false imminentperil-ind=false"));
    expect(
        "imminent peril cancellation",
        invite(
            IN_DIALOG + "|P-Preferred-Identity: <sip:a@b>|" + PRIORITY,
            "emergency-ind=false imminentperil-ind=false"),
        "150");
    expect("chat group call", invite("t: \"a;tag=1\" <sip:as@fire.example>", CHAT));
  }

  @Test
  void aReferHasItsBodyInAnEntry() {
    String cid = "Refer-To: <cid:list%40a>";
    expect(
        "group call by REFER", message("REFER", cid, list(inUri("session-type=chat " + CLIENT))));
    expect(
        "group call by REFER",
        message("REFER", cid, list(inUri("session-type=chat"))),
        "client-id");
    expect(
        "group call by REFER",
        message("REFER", "r: <cid:other@a>", list(inUri("session-type=chat " + CLIENT))),
        "Refer-To");
    expect(
        "group call by REFER",
        message(
            "REFER",
            cid,
            list(
                inUri("session-type=chat emergency-ind=true " + CLIENT)
                    + "&Resource-Priority=mcpttp.15")));
    expect(
        "group call by REFER",
        message("REFER", "Refer-To: <" + inUri("session-type=prearranged") + ">"));
    expect(
        "call by REFER",
        message("REFER", cid + "|" + SERVICE, list("sip:a@b")),
        "the mcptt-info body");
    expect("request to leave", message("REFER", "Refer-To: <sip:s@b;method=BYE>|" + SERVICE));
  }

  @Test
  void anAlertDiffersOnItsWayUpAndDown() {
    String alert = TARGET + "alert-ind=true ";
    expect("emergency alert", message("MESSAGE", "", info(alert + CLIENT), REPORT));
    expect("emergency alert", message("MESSAGE", "", info(alert)), "client-id", "location-info");
    expect(
        "emergency alert",
        message("MESSAGE", "", info(alert + CLIENT), REPORT.replace("'Emergency", "'NonEmergency")),
        "ReportType");
    expect(
        "emergency alert", message("MESSAGE", "", info(alert + CALLER + GROUP), REPORT), "mc-org");
    expect(
        "emergency alert",
        message("MESSAGE", "", info(alert + CALLER + GROUP + "emergency-ind=true")));
    expect(
        "emergency receipt",
        message("MESSAGE", "", info(alert + "alert-ind-rcvd=true")),
        "client-id");
    expect(
        "emergency alert cancellation",
        message("MESSAGE", "", info(TARGET + "alert-ind=false")),
        "client-id");
    expect(
        "emergency alert cancellation",
        message("MESSAGE", "", info(TARGET + "alert-ind=false emergency-ind=false")));
    expect("location report", message("MESSAGE", "", REPORT));
  }

  @Test
  void authorisationAndSettings() {
    expect(
        "service authorisation",
        message("REGISTER", "", info("mcptt-access-token=t")),
        "client-id");
    expect(
        "migration authorisation",
        message(
            "REGISTER", "", info("mcptt-access-token=t selected-user-profile-index=1" + TARGET)));
    expect(
        "service authorisation",
        message("PUBLISH", "", info("mcptt-access-token=t " + CLIENT), SETTINGS));
    expect(
        "settings publication",
        message(
            "PUBLISH", "", info(TARGET + CLIENT), SETTINGS.replaceFirst("<am-.*am-settings>", "")),
        "am-settings");
    expect(
        "settings publication",
        message("PUBLISH", "Event: poc-settings|" + SERVICE),
        "mcptt-info",
        "poc-settings");
    expect("settings publication", message("PUBLISH", "Event: poc-settings|Expires: 0|" + SERVICE));
  }

  @Test
  void affiliationAndFunctionalAliases() {
    String id = "<a:p-id>1</a:p-id>";
    String alias =
        presence(
            "<f:functionalAlias functionalAliasID='sip:d@b' status='activating'/>",
            "<f:p-id-fa>1</f:p-id-fa>");
    expect(
        "affiliation publication",
        message("PUBLISH", "", info(TARGET), presence("<a:affiliation group='sip:g@b'/>", id)));
    expect(
        "affiliation publication",
        message(
            "PUBLISH", "", presence("<a:affiliation group='sip:g@b' status='affiliated'/>", "")),
        "mcptt-info",
        "p-id",
        "attribute status");
    expect(
        "affiliation notification",
        message("NOTIFY", "", presence("<a:affiliation client='c'/>", id)),
        "attribute expires");
    expect(
        "affiliation notification",
        message("NOTIFY", "", presence("<a:affiliation client='c'/>", "")));
    expect(
        "functional alias publication",
        message("PUBLISH", "", info(TARGET), alias),
        "attribute status");
    expect("functional alias publication", message("PUBLISH", "", info(TARGET + CALLER), alias));
    expect("status subscription", message("SUBSCRIBE", "Event: presence|" + SERVICE), "mcptt-info");
    expect(
        "status subscription",
        message("SUBSCRIBE", "Event: presence|" + SERVICE + "|" + IN_DIALOG));
  }

  @Test
  void aRequirementMayBeAboutEachElement() {
    String bearers =
        "<mcptt-mbms-usage-info xmlns='urn:3gpp:ns:mcpttMbmsUsage:1.0'>%s<version>1</version></mcptt-mbms-usage-info>";
    String cancelled = "<announcement><TMGI>00000100F110</TMGI></announcement>";
    String live =
        cancelled.replace(
            "</TMGI>",
            "</TMGI><QCI>65</QCI><mbms-service-areas><mbms-service-area-id>0001</mbms-service-area-id></mbms-service-areas>");
    expect(
        "bearer announcement",
        message("MESSAGE", "", SDP, info(TARGET), bearers.formatted(live + cancelled)));
    expect(
        "bearer announcement",
        message(
            "MESSAGE",
            "",
            SDP,
            info(TARGET),
            bearers.formatted(live + live.replace("<QCI>65</QCI>", ""))),
        "<QCI> in <announcement>");
    expect(
        "bearer announcement",
        message("MESSAGE", "", SDP, info(TARGET), bearers.formatted(cancelled)),
        "must not have an application/sdp");
    String users =
        "<conference-info xmlns='urn:ietf:params:xml:ns:conference-info' entity='sip:g@b'><users><user entity='sip:a@b'>%s</user></users></conference-info>";
    String endpoint = "<endpoint entity='sip:a@c'><status>connected</status></endpoint>";
    expect(
        "conference notification",
        message("NOTIFY", "", info(TARGET + GROUP), users.formatted(endpoint)));
    expect(
        "conference notification",
        message("NOTIFY", "", info(TARGET + GROUP), users.formatted(endpoint + endpoint)),
        "a second <endpoint>");
    expect(
        "conference notification",
        message(
            "NOTIFY", "", info(TARGET + GROUP), users.formatted("<endpoint entity='sip:a@c'/>")),
        "<status>");
  }

  @Test
  void aRegroupNeedsLessWhenItIsRemoved() {
    Regroup created = Regroup.createOfGroups("sip:t@b", "sip:p@b", List.of("sip:g@b"));
    expect("regroup creation", message("MESSAGE", "", info(CLIENT), text(created)));
    expect(
        "regroup creation",
        message("MESSAGE", "", info(CLIENT), text(created.remove(Regroup.GROUP))),
        "groups-for-regroup");
    expect(
        "regroup removal",
        message("MESSAGE", "", text(created.set(Regroup.ACTION, RegroupAction.REMOVE))));
  }

  private static String text(Body body) {
    return new String(Samples.XML.encode(body), UTF_8);
  }

  @Test
  void whatIsEncryptedOrUnreadIsNotMissing() {
    expect(
        "chat group call",
        invite("", "session-type=chat mcptt-request-uri=? mcptt-client-id=? emergency-ind=?"));
    expect("chat group call", invite("", CHAT + " emergency-ind=yes"));
    expect("call", message("INVITE", "", SDP, info(CHAT).replace("</mcpttinfo>", "")));
    String call = message("INVITE", "", info("session-type=private"), SDP, list("sip:a@b"));
    expect("private call", call.substring(0, call.indexOf("v=0") + 3));
    assertEquals(
        Optional.empty(), of(message("MESSAGE", "", info(TARGET + "alert-ind=?"), REPORT)));
  }

  @Test
  void anOpenedBodyShowsWhatItsCiphertextHid() {
    Protection key = Protection.of(Xpk.of(new byte[16], 1), "sip:a@b");
    SipMessage clear = SipMessage.parse(invite("", CHAT + " emergency-ind=true").getBytes(UTF_8));
    SipMessage sealed =
        clear.withBody(key.encrypting(List.of("emergency-ind")).protect(clear.body()));
    assertEquals(List.of(), Procedure.of(sealed).orElseThrow().findings());
    assertEquals(
        List.of("procedure.missing-header"),
        Samples.codes(Procedure.of(sealed, key.unprotect(sealed.body())).orElseThrow().findings()));
  }

  @Test
  void whatIsNotOursHasNoProcedure() {
    for (String other :
        List.of(
            message("200 OK", "", info(CHAT)),
            message("INVITE", "", SDP),
            message("INVITE", SERVICE, SDP),
            message("PUBLISH", "Event: presence", presence("<basic>open</basic>", "")),
            message(
                "INVITE",
                SERVICE + "|" + FOCUS,
                "<mcvideoinfo xmlns='urn:3gpp:ns:mcvideoInfo:1.0'/>"),
            message("INVITE", "Content-Type: text/plain", info(CHAT)))) {
      assertEquals(Optional.empty(), of(other), other);
    }
  }

  @Test
  void everyPathAndEveryNameInTheTableExists() throws IOException {
    String table =
        Files.readString(Path.of("src/main/resources/dev/mcptt/xml/procedure/procedures.md"));
    SipBody all = SipBody.empty();
    for (Fixture fixture : Samples.bodies()) {
      BodyKind kind = fixture.kind().orElse(null);
      if (fixture.category() == Fixture.Category.CONFORMING
          && kind != null
          && all.parts().stream().noneMatch(part -> part.kind().orElseThrow() == kind)) {
        all = all.add(Part.of(kind.mediaType(), fixture.bytes()));
      }
    }
    Request request = new Request(SipMessage.parse(message("MESSAGE", "").getBytes(UTF_8)), all);
    for (String row : table.lines().toList()) {
      String each = row.replaceFirst(".*in each `([^`]*)`.*", "$1");
      // A path that the schema lacks throws.
      Pattern.compile("`([^`]+)`")
          .matcher(row)
          .results()
          .map(term -> term.group(1).replace("./", each + "/"))
          .forEach(
              term ->
                  assertNotEquals(Truth.UNKNOWN, Term.parse(term).test().in(request, null), term));
    }
    for (Requirement requirement : Table.REQUIREMENTS) {
      for (String end : requirement.procedures()) {
        assertTrue(
            Table.PROCEDURES.stream().anyMatch(row -> (" " + row.name()).endsWith(" " + end)), end);
      }
    }
  }
}
