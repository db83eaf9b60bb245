package dev.mcptt.xml.cli.call;

import static dev.mcptt.xml.Requests.CLIENT;
import static dev.mcptt.xml.Requests.REPORT;
import static dev.mcptt.xml.Requests.SDP;
import static dev.mcptt.xml.Requests.info;
import static dev.mcptt.xml.Requests.list;
import static dev.mcptt.xml.Requests.message;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.cli.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CallsTest {
  private static final String CALL = "session-type=chat mcptt-request-uri=sip:north@b ";
  private static final String CALLER = "mcptt-calling-user-id=sip:engine-7@b ";
  private static final String TO_MEMBER =
      "session-type=chat mcptt-request-uri=sip:dispatch@b "
          + CALLER
          + "mcptt-calling-group-id=sip:north@b ";
  private static final String RAISED = "emergency-ind=true ";
  private static final String ICID = "P-Charging-Vector: icid-value=\"77\";orig-ioi=b";
  private static final String FAULTY =
      info(CALL + CLIENT).replace("<mcpttURI>sip:north@b</mcpttURI>", "sip:north@b");

  @TempDir Path folder;

  private static String sent(int second, int from, int to, String message) {
    return "09:00:%02d.000 192.0.2.%d:5060 -> 192.0.2.%d:5060\n%s\n"
        .formatted(second, from, to, message);
  }

  private static String request(
      String method, String callId, int vias, String headers, String... bodies) {
    return message(
        method,
        IntStream.range(0, vias)
                .mapToObj(via -> "Via: SIP/2.0/UDP " + callId + (vias - via) + "|")
                .collect(Collectors.joining())
            + "From: <sip:"
            + callId
            + "@b>;tag=1|Call-ID: "
            + callId
            + "|CSeq: 1 "
            + method
            + "|Resource-Priority: mcpttp.15"
            + (headers.isEmpty() ? "" : "|" + headers),
        bodies);
  }

  private static String invite(String callId, String headers, String values) {
    return request("INVITE", callId, 1, headers, SDP, info(values));
  }

  private static Run check(String log, String... options) {
    return Run.withInput(
        log.getBytes(UTF_8), Stream.concat(Stream.of("check", "-"), Stream.of(options)).toArray());
  }

  /** The sender and the flag of each drop. */
  private static String drops(String log) {
    List<String> drops = new ArrayList<>();
    for (JsonObject body : check(log, "--format=json").json()) {
      Traces.findings(body).stream()
          .filter(finding -> finding.get("code").getAsString().equals(Legs.FLAG_DROPPED))
          .forEach(
              finding ->
                  drops.add(
                      body.get("callId").getAsString()
                          + " "
                          + finding.get("path").getAsString().replaceFirst(".*/", "")));
    }
    return String.join(", ", drops);
  }

  private static String joins(String log) {
    return check(log, "--format=json").json().stream()
        .filter(body -> body.has("joinedBy"))
        .map(
            body ->
                body.get("callId").getAsString()
                    + " to "
                    + body.get("call").getAsString()
                    + " by "
                    + body.get("joinedBy").getAsString())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static String twoLegs(String headers, String received, String passedOn) {
    return sent(1, 2, 3, invite("up", headers, CALL + CALLER + received))
        + sent(2, 3, 4, invite("down", headers, TO_MEMBER + passedOn));
  }

  @Test
  void legsAreJoinedByAHeaderOrElseByTheirParties() {
    String session = "Session-ID: ab30317f1a784dc48ff824d0d3715d86;remote=" + "0".repeat(32);
    assertEquals("down to up by icid-value", joins(twoLegs(ICID, "", "")));
    assertEquals("down to up by Session-ID", joins(twoLegs(session, "", "")));
    assertEquals("down to up by caller, group and time", joins(twoLegs("", "", "")));
    String privateCall = list("sip:dispatch@b");
    assertEquals(
        "up to first by caller, group and time",
        joins(
            sent(
                    1,
                    1,
                    2,
                    request("INVITE", "first", 1, "", info("session-type=private"), privateCall))
                + sent(
                    1,
                    2,
                    3,
                    request(
                        "INVITE",
                        "up",
                        1,
                        "",
                        info("session-type=private " + CALLER),
                        privateCall))));
  }

  @Test
  void legsOfDifferentCallsStayApart() {
    String up =
        sent(
            1,
            2,
            3,
            invite(
                "up", ICID + "|Session-ID: a1;remote=" + "0".repeat(32), CALL + CALLER + RAISED));
    for (String other :
        List.of(
            sent(30, 3, 4, invite("late", "", TO_MEMBER)),
            sent(2, 5, 4, invite("elsewhere", "", TO_MEMBER)),
            sent(2, 3, 4, invite("caller", "", TO_MEMBER.replace("engine-7", "engine-8"))),
            sent(2, 3, 4, invite("group", "", TO_MEMBER.replace("north", "south"))),
            sent(
                2,
                3,
                4,
                invite(
                    "icid",
                    ICID.replace("77", "78") + "|Session-ID: b2;remote=" + "0".repeat(32),
                    TO_MEMBER)))) {
      assertEquals("", joins(up + other) + drops(up + other));
    }
  }

  @Test
  void aDroppedFlagIsChargedToTheHopThatDroppedIt() {
    String onward = sent(3, 4, 5, invite("last", "", TO_MEMBER));
    assertEquals("down emergency-ind", drops(twoLegs("", RAISED, "") + onward));
    assertEquals("down emergency-ind", drops(twoLegs(ICID, RAISED, "emergency-ind=false")));
    assertEquals("down alert-ind", drops(twoLegs(ICID, RAISED + "alert-ind=true", RAISED)));
    assertEquals("down imminentperil-ind", drops(twoLegs(ICID, "imminentperil-ind=true", "")));
    assertEquals("last emergency-ind", drops(twoLegs("", RAISED, RAISED) + onward));
    assertEquals(
        "down emergency-ind", drops(twoLegs(ICID, RAISED, "").replaceAll("(?m)^09:.*\n", "")));
    assertEquals(
        "up emergency-ind",
        drops(
            sent(1, 1, 2, invite("up", "", CALL + RAISED))
                + sent(1, 2, 3, request("INVITE", "up", 2, "", SDP))));
    String tag = "To: <sip:a@b>;tag=2";
    assertEquals(
        "down emergency-ind",
        drops(
            twoLegs("", "", "")
                + sent(40, 2, 3, invite("up", tag, RAISED))
                + sent(40, 3, 4, invite("down", tag, CALLER))));
  }

  @Test
  void whatAHopMayDoOrMayHaveDoneIsNoDrop() {
    assertEquals("", drops(twoLegs(ICID, RAISED + "alert-ind=true", RAISED + "alert-ind=false")));
    assertEquals(
        "", drops(twoLegs(ICID, "imminentperil-ind=true", RAISED + "imminentperil-ind=false")));
    assertEquals(
        "",
        drops(
            twoLegs(ICID, RAISED, "emergency-ind=?")
                + twoLegs("", "emergency-ind=?", "").replace("engine-7", "engine-8")));
    assertEquals("", drops(twoLegs(ICID, RAISED, "emergency-ind=yes")));
    assertEquals("", drops(twoLegs(ICID, RAISED, "").replace("09:00:02", "09:05:00")));
    String alert =
        sent(
            1,
            2,
            3,
            request("MESSAGE", "up", 1, ICID, info(CALLER + RAISED + "alert-ind=true"), REPORT));
    assertEquals(
        "",
        drops(
            alert
                + sent(
                    1,
                    3,
                    2,
                    request(
                        "MESSAGE",
                        "receipt",
                        1,
                        ICID,
                        info("alert-ind=true alert-ind-rcvd=true")))));
    String refused =
        sent(1, 2, 3, invite("up", "", CALL + CALLER + RAISED))
            + sent(1, 3, 2, message("403 No", "Call-ID: up|CSeq: 1 INVITE"));
    assertEquals("", drops(refused + sent(2, 3, 4, invite("down", "", TO_MEMBER))));
    String eitherOfTwo =
        sent(1, 2, 3, invite("plain", "", CALL + CALLER)) + twoLegs("", RAISED, "");
    assertEquals("", drops(eitherOfTwo));
    // Variants of one test message are no hops.
    assertEquals("", drops(invite("up", ICID, CALL + RAISED) + invite("up", ICID, CALL)));
  }

  private static String throughAProxy() {
    String first = sent(1, 1, 2, request("INVITE", "up", 1, "", SDP, FAULTY));
    String second = sent(1, 2, 3, request("INVITE", "up", 2, "", SDP, FAULTY));
    return first + second + first + second;
  }

  @Test
  void aFaultIsChargedOnceToItsAuthor() {
    Run text = check(throughAProxy());
    assertTrue(
        text.out()
            .endsWith(
                "0 passed, 1 failed, 3 repeat a failure; 1 error (1 tolerated), 0 warnings; 3 repeated findings not counted\n"),
        text.out());
    assertEquals(1, text.status());
    List<JsonObject> lines = check(throughAProxy(), "--format=json").json();
    assertEquals(
        List.of("null", "\"192.0.2.1:5060\"", "\"192.0.2.1:5060\"", "\"192.0.2.1:5060\""),
        lines.stream()
            .map(line -> String.valueOf(Traces.findings(line).get(0).get("author")))
            .toList());
    String page = check(throughAProxy(), "--format=html").out();
    assertTrue(
        page.contains("\"sender\"><b>192.0.2.1:5060") && !page.contains("\"sender\"><b>192.0.2.2"));
    assertTrue(page.contains("values passed on unchanged") && page.contains("sent again"));
  }

  @Test
  void aFaultThatIsSentAnewIsChargedAnew() throws IOException {
    String request = request("INVITE", "up", 1, "", SDP, FAULTY);
    assertTrue(
        check(sent(1, 1, 2, request) + sent(2, 1, 2, request.replace("CSeq: 1", "CSeq: 2")))
            .out()
            .contains("2 failed; 2 errors"));
    String spoilt =
        sent(1, 1, 2, invite("up", "", CALL + CLIENT))
            + sent(1, 2, 3, request("INVITE", "up", 2, "", SDP, FAULTY));
    assertEquals(
        List.of(1, 0),
        List.of(
            check(spoilt, "--waive=schema.@192.0.2.1").status(),
            check(spoilt, "--waive=schema.@192.0.2.2").status()));
    Files.writeString(folder.resolve("a.sip"), request);
    Files.writeString(folder.resolve("b.sip"), request);
    assertTrue(Run.of("check", folder).out().contains("2 failed; 2 errors"));
  }

  @Test
  void aWaiverFollowsTheAuthorAndIsCounted() {
    for (String waiver :
        List.of(
            "schema.bare-value",
            "schema.",
            "schema.bare-value@192.0.2.1",
            "schema.@192.0.2.1:5060")) {
      Run run = check(throughAProxy(), "--waive", waiver);
      assertEquals(0, run.status(), waiver);
      assertTrue(
          run.out().contains("4 passed, 0 failed; 0 errors, 0 warnings, 1 waived"), run.out());
    }
    for (String waiver :
        List.of(
            "schema.order", "schema.@192.0.2.2", "schema.@192.0.2.1:5070", "schema.@192.0.2.10")) {
      assertEquals(1, check(throughAProxy(), "--waive", waiver).status(), waiver);
    }
    JsonObject line = check(throughAProxy(), "--waive=schema.", "--format=json").json().get(0);
    assertTrue(
        Traces.findings(line).get(0).get("waived").getAsBoolean()
            && !line.get("valid").getAsBoolean());
    assertTrue(
        check(throughAProxy(), "--waive=schema.", "--format=html")
            .out()
            .contains("Passed, with 1 waived"));
    assertEquals(
        0, check(request("INVITE", "up", 1, "", SDP, FAULTY), "--waive=schema.@b").status());
  }

  @Test
  void whatWasNotCheckedCannotBeWaivedAndAnUnknownCodeIsRefused() {
    String cut = "sent:\n" + Traces.SOUND.substring(0, 900);
    for (String input : List.of(cut, "<mcpttinfo><a></mcpttinfo>")) {
      Run run = check(input, "--waive=input.", "--waive=xml.", "--waive=mime.");
      assertEquals(1, run.status());
      assertTrue(run.err().contains("is not waived"), run.err());
    }
    for (String option : List.of("--waive=schema.bare_value", "--fail-on=", "--waive=schema.@")) {
      assertEquals(2, check(cut, option).status(), option);
    }
  }

  @Test
  void aWarningFailsOnlyOnRequest() {
    String log = twoLegs(ICID, RAISED, "");
    assertEquals(0, check(log).status());
    assertEquals(0, check(log, "--fail-on=procedure.missing").status());
    assertEquals(
        0, check(log, "--fail-on=procedure.", "--waive=procedure.flag-dropped@192.0.2.3").status());
    Run run = check(log, "--fail-on=procedure.", "--lenient", "--format=junit");
    assertEquals(1, run.status());
    assertTrue(
        run.out().contains("failures=\"1\"")
            && run.out().contains("<failure type=\"procedure.flag-dropped\""),
        run.out());
  }

  @Test
  void aBriefLineHasTheProcedureTheFlagsAndAWarning() {
    String log =
        sent(1, 1, 2, invite("up", "", CALL + RAISED + CLIENT))
            + sent(
                2,
                2,
                1,
                message(
                    "403 Forbidden",
                    "Call-ID: up|CSeq: 1 INVITE|Warning: 399 b \"120 user is <not> affiliated\""));
    assertEquals(
        List.of(
            "line 2      09:00:01.000  192.0.2.1:5060  INVITE  chat group call (TS 24.379 10.1.2)  [emergency]",
            "09:00:02.000  192.0.2.2:5060  403 Forbidden (INVITE)  Warning: 120 user is <not> affiliated"),
        Run.withInput(log.getBytes(UTF_8), "show", "--brief", "-")
            .out()
            .replaceFirst("\nline \\d+ *", "\n")
            .lines()
            .toList());
    assertTrue(
        check(log, "--format=html").out().contains("Warning: 120 user is &lt;not&gt; affiliated"));
    assertEquals(2, Run.of("show", "--brief", "--format=json", "-").status());
  }

  @Test
  void aHostThatSentNothingIsNoted() {
    assertTrue(
        check(throughAProxy(), "--fail-on=schema.@192.0.2.99")
            .err()
            .contains("no message was sent by \"192.0.2.99\""));
    assertFalse(check(throughAProxy(), "--fail-on=schema.@192.0.2.2").err().contains("no message"));
  }

  @Test
  void aSignatureFaultThatLeavesValuesEncryptedIsNotWaived() {
    String altered =
        Traces.fixture("emergency-invite-protected").replace("prearranged", "prearrangeD");
    Run run = check(altered, "--waive=protection.", "--waive=schema.");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("protection.integrity is not waived"), run.err());
  }

  @Test
  void aBriefLineTellsAnEmergencyLocationFromTheFlag() {
    String lost =
        Traces.SOUND.replace(">true</mcpttBoolean></emergency", ">0   </mcpttBoolean></emergency");
    assertTrue(
        Run.withInput(Traces.octets(lost), "show", "--brief", "-")
            .out()
            .contains("[emergency location]"));
    assertTrue(
        Run.withInput(Traces.octets(Traces.SOUND), "show", "--brief", "-")
            .out()
            .contains("[emergency]"));
  }
}
