package dev.mcptt.xml.cli;

import static dev.mcptt.xml.Requests.CLIENT;
import static dev.mcptt.xml.Requests.REPORT;
import static dev.mcptt.xml.Requests.info;
import static dev.mcptt.xml.Requests.list;
import static dev.mcptt.xml.Requests.message;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.console.WholeFiles;
import dev.mcptt.xml.cli.report.Declared;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.value.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LabOptionsTest {
  private static final String CLEAR =
      message("MESSAGE", "Call-ID: a", info("mcptt-request-uri=sip:north@b " + CLIENT), REPORT);

  @TempDir Path folder;

  private Path key(String name, char digit, String id, String user) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve("keys")).resolve(name),
        "xpk = \""
            + String.valueOf(digit).repeat(32)
            + "\"\nxpk-id='"
            + id
            + "'\nuser=\""
            + user
            + "\"\n");
  }

  private static Run on(String input, Object... args) {
    return Run.withInput(
        input.getBytes(UTF_8), Stream.concat(Stream.of(args), Stream.of("-")).toArray());
  }

  private static String values(String input) {
    return on(input, "show").out();
  }

  @Test
  void severalKeysOpenEveryHopEvenUnderOneId() throws IOException {
    List<Path> keys =
        List.of(
            key("a", '1', "20000001", "sip:a@b"),
            key("b", '1', "20000001", "sip:p@b"),
            key("c.properties", '2', "30000001", "sip:c@b"));
    Files.writeString(folder.resolve("keys/README"), "The keys of the lab.\n");
    String trace =
        keys.stream()
            .map(key -> on(CLEAR, "protect", "--key", key).out())
            .collect(Collectors.joining());
    assertFalse(trace.contains("north"));
    assertEquals(
        values(CLEAR.repeat(3)),
        values(on(trace, "unprotect", "--key", folder.resolve("keys")).out()));
    Run all = on(trace, "check", "--key", keys.get(2), "--key", keys.get(1), "--key", keys.get(0));
    assertEquals(0, all.status(), all.out());
    assertFalse(all.out().contains("--key"));
    assertTrue(
        on(trace, "check", "--key", keys.get(0), "--key", keys.get(1))
            .out()
            .contains("protection.unknown-key"));
    assertEquals(1, on(trace, "unprotect", "--key", keys.get(0), "--key", keys.get(2)).status());
    String body = on(info("mcptt-request-uri=sip:north@b"), "protect", "--key", keys.get(1)).out();
    assertTrue(on(body, "show", "--key", folder.resolve("keys")).out().contains("north"));
    assertEquals(2, on(CLEAR, "protect", "--key", folder.resolve("keys")).status());
  }

  @Test
  void aKeyFileThatRepeatsAPropertyIsRefusedWithoutShowingIt() throws IOException {
    Path key = key("a", '1', "20000001", "sip:a@b");
    String good = Files.readString(key);
    String secret = "3".repeat(32);
    for (String more : List.of("xpk=" + secret, secret + "\n" + secret)) {
      Run run = on(CLEAR, "check", "--key", Files.writeString(key, good + more));
      assertEquals(2, run.status());
      assertTrue(run.err().contains("twice") && !run.err().contains(secret), run.err());
    }
    assertTrue(on(CLEAR, "check", "--key", folder).err().contains("no key file"));
  }

  @Test
  void withoutAKeyDamageFailsAndTheRestIsSaidToBeUnchecked() throws IOException {
    String signed = on(CLEAR, "protect", "--key", key("a", '1', "20000001", "sip:a@b")).out();
    assertTrue(
        Traces.verdicts(signed.replace("Emergency", "emergency")).contains("protection.integrity"));
    assertTrue(
        Traces.verdicts(signed.replaceFirst("Content-ID: <.", "Content-ID: <~"))
            .contains("protection.integrity"));
    String withoutBlankLines =
        signed.replaceAll("(\r?\n)+", "\n").replaceAll("(?m)^", "10:00:00 D sip: ");
    assertEquals("mcptt-info location-info signed", Traces.verdicts(withoutBlankLines));
    assertEquals(
        1,
        on(signed.replace("Emergency", "emergency").replace("\r", ""), "check", "--lenient")
            .status());
    for (String call :
        List.of(
            "check",
            "check --format=junit",
            "check --format=html",
            "show",
            "show --brief",
            "show --format=geojson")) {
      Run run = on(signed, (Object[]) call.split(" ", -1));
      assertEquals(0, run.status(), call);
      assertTrue(
          (run.out() + run.err())
              .matches(
                  "(?s)(?=.*sign[^<]*--key|.*--key[^:]*: the signatures).*2 (encrypted values|values are encrypted).*"),
          call);
    }
    assertEquals(
        List.of(
            "{\"signatures\":false,\"encryptedValues\":2}",
            "null",
            "{\"signatures\":true,\"encryptedValues\":0}"),
        on(signed, "check", "--format=json").json().stream()
            .map(line -> String.valueOf(line.get("unchecked")))
            .toList());
  }

  @Test
  void explainGivesACodeAPrefixOrAnElement() {
    assertTrue(
        Run.of("explain", "schema.invalid")
            .out()
            .matches(
                "schema.invalid: What else the JDK's validator.*\n  T: Breaks the standard.*\n"));
    assertEquals(
        5,
        Run.of("explain", "procedure.")
            .out()
            .lines()
            .filter(line -> line.startsWith("procedure."))
            .count());
    String description =
        Declared.at(BodyKind.MCPTT_INFO, "emergency-ind").orElseThrow().description();
    assertFalse(description.isEmpty());
    assertTrue(
        Run.of("explain", "<emergency-ind>")
            .out()
            .startsWith("mcptt-info: mcptt-Params/emergency-ind\n  " + description + "\n"));
    assertTrue(Run.of("explain", "ReportType").out().contains("location-info: Report/@ReportType"));
    assertEquals(2, Run.of("explain", "emergency_ind").status());
  }

  @ParameterizedTest
  @EnumSource(BodyKind.class)
  void everyPathThatExplainPrintsLeadsToItsDeclaration(BodyKind kind) {
    for (Declared one : Declared.all(kind).stream().skip(1).toList()) {
      assertEquals(one.path(), Declared.at(kind, one.path()).orElseThrow().path());
    }
  }

  @Test
  void setChangesAddsAndRemovesThroughTheKeys() {
    Run run =
        on(
            CLEAR,
            "format",
            "--set=mcptt-Params/emergency-ind=true",
            "--set=mcptt-client-id=",
            "--set=/mcpttinfo/mcptt-Params/anyExt/used-priority=7",
            "--set=Report/@ReportType=NonEmergency",
            "--set=Report/CurrentLocation/CurrentCoordinate=55.7,-12.6",
            "--set=Report/CurrentLocation/CurrentCoordinate/latitude=-33.5");
    SipMessage message = SipMessage.parse(run.out().getBytes(UTF_8));
    McpttInfo info = message.body().find(McpttInfo.class).orElseThrow().body();
    LocationInfo location = message.body().find(LocationInfo.class).orElseThrow().body();
    assertTrue(info.isEmergency() && !info.has(Info.CLIENT_ID) && !location.isEmergency());
    assertEquals(7, info.require(Info.USED_PRIORITY));
    assertEquals(Position.ofDegrees(-33.5, -12.6), location.require(Location.POSITION));
    assertEquals("mcptt-info location-info", Traces.verdicts(run.out()));
    String changed =
        on(
                list("sip:a@b", "sip:b@b"),
                "format",
                "--set=list/entry[2]/@uri=sip:c@b?x=1",
                "--set=list/entry[3]/@uri=sip:d@b")
            .out();
    assertEquals(
        List.of("sip:a@b", "sip:c@b?x=1", "sip:d@b"),
        ((ResourceLists) Samples.XML.decode(changed.getBytes(UTF_8)).body()).uris());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "emergency-ind=maybe | true",
        "emergency-ind | PATH=VALUE",
        "emergency_ind=true | no kind of body",
        "list/entry/@uri=sip:a@b | has a place",
        "mcptt-Params=1 | no value of its own",
        "Report/CurrentLocation/CurrentCoordinate=55,7,12,6 | LATITUDE,LONGITUDE",
        "Report/CurrentLocation/CurrentCoordinate/latitude=91 | 90"
      })
  void aSettingThatCannotHoldWritesNothing(String setting, String cause) {
    Run run = on(CLEAR, "format", "--set", setting);
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void setRefusesASignedMessage() throws IOException {
    String signed = on(CLEAR, "protect", "--key", key("a", '1', "20000001", "sip:a@b")).out();
    Run run = on(CLEAR + signed, "format", "--set=emergency-ind=true");
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains("unprotect it first"), run.err());
  }

  @Test
  void formatOverwritesNoOtherInputAndNoneThatItReadInPart() throws IOException {
    Files.writeString(folder.resolve("call"), "sent:\n" + CLEAR);
    Path other = Files.writeString(folder.resolve("call.sip"), Traces.REPLY);
    String cut = CLEAR + CLEAR.replace("north", "n".repeat(70_000));
    Path large = Files.writeString(folder.resolve("large.sip"), cut);
    Run run = Run.of("format", "--limit=bytes=2000", "--out", folder.resolve("."), folder);
    assertEquals(2, run.status());
    assertEquals(
        List.of(Traces.REPLY, cut), List.of(Files.readString(other), Files.readString(large)));
    assertTrue(run.err().contains("is another input"), run.err());
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), "old");
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertThrows(
        IOException.class,
        () ->
            WholeFiles.write(
                file, new SequenceInputStream(new ByteArrayInputStream(new byte[20_000]), closed)));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
    assertEquals("old", Files.readString(file));
  }

  @Test
  void aClosedOutputEndsTheRun() throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(CLEAR.repeat(5000).getBytes(UTF_8));
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(2, Main.run(new Console(in, closed, err, false, false), "show", "-"));
    assertEquals("mcptt-xml: cannot write to standard output\n", err.toString(UTF_8));
    assertTrue(in.available() > 0);
  }

  @Test
  void noTwoJunitCasesHaveOneName() throws IOException {
    Path log = Files.writeString(folder.resolve("a.log"), ("CSeq: 1 INVITE\n" + CLEAR).repeat(2));
    List<String> names =
        Pattern.compile("<testcase [^>]*")
            .matcher(Run.of("check", "--format=junit", log, log).out())
            .results()
            .map(MatchResult::group)
            .toList();
    assertEquals(List.of(12, 12), List.of(names.size(), Set.copyOf(names).size()));
  }
}
