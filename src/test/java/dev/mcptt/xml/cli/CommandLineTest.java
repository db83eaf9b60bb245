package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.FixtureSource;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class CommandLineTest {
  @TempDir Path folder;

  private Path file(String fixture) throws IOException {
    return Files.write(
        folder.resolve(Path.of(Fixtures.named(fixture).fileName()).getFileName()),
        Fixtures.named(fixture).bytes());
  }

  private Path key() throws IOException {
    return Files.writeString(folder.resolve(".key"), Fixtures.testKeyFile());
  }

  @ParameterizedTest
  @FixtureSource({Fixture.Category.CONFORMING, Fixture.Category.MESSAGE})
  void aConformingFixturePassesWithoutAWarning(Fixture fixture) {
    Run run = Run.withInput(fixture.bytes(), "check", "-");
    assertEquals(0, run.status());
    assertTrue(
        run.out().matches("(?s).* 0 failed; 0 errors, 0 warnings(, \\d waived)?\n"), run.out());
  }

  @ParameterizedTest
  @FixtureSource({Fixture.Category.DEVIATING, Fixture.Category.BROKEN})
  void anyOtherRaisesItsFinding(Fixture fixture) throws IOException {
    boolean needsKey = fixture.expectedCode().orElse("").startsWith("protection.");
    Run run =
        Run.withInput(
            fixture.bytes(),
            "check",
            "--lenient",
            "--format=json",
            needsKey ? "--key=" + key() : "--",
            "-");
    List<String> codes =
        run.json().stream()
            .flatMap(body -> body.getAsJsonArray("findings").asList().stream())
            .map(finding -> finding.getAsJsonObject().get("code").getAsString())
            .toList();
    assertTrue(
        fixture.expectedCode().map(codes::contains).orElse(codes.isEmpty()), codes::toString);
    assertEquals(fixture.category() == Fixture.Category.BROKEN ? 1 : 0, run.status());
  }

  @Test
  void printsLikeACompiler() {
    assertEquals(
        new Run(
            1,
            """
        -:7:34: error: <mcpttBoolean> in <emergency-ind> is "yes"; expected true, false, 1 or 0 (TS 24.379 F.1.2) [schema.invalid-value]
              <emergency-ind type="Normal"><mcpttBoolean>yes</mcpttBoolean></emergency-ind>
                                           ^
        1 body checked: 0 passed, 1 failed; 1 error (0 tolerated), 0 warnings
        """,
            ""),
        Run.withInput(Fixtures.named("emergency-yes").bytes(), "check", "-"));
  }

  @Test
  void reportsTheLinesOfATraceItself() {
    String second =
        Fixtures.named("emergency-invite")
            .text()
            .replace(">true</mcpttBoolean></alert", ">nope</mcpttBoolean></alert");
    String trace = Fixtures.named("private-call-invite").text() + "\r\n" + second;
    long line = trace.substring(0, trace.indexOf("nope")).lines().count();
    for (byte[] saved :
        List.of(
            trace.getBytes(UTF_8),
            trace.replace("\r", "").getBytes(UTF_8),
            trace.getBytes(UTF_16))) {
      List<JsonObject> reports = Run.withInput(saved, "check", "--format", "json", "-").json();
      assertEquals(
          List.of("mcptt-info", "resource-lists", "mcptt-info", "location-info"),
          reports.stream().map(report -> report.get("kind").getAsString()).toList());
      JsonObject report = reports.get(2);
      assertEquals(
          List.of(2, 2), List.of(report.get("message").getAsInt(), report.get("part").getAsInt()));
      List<JsonObject> findings =
          Traces.findings(report).stream()
              .filter(finding -> finding.get("severity").getAsString().equals("error"))
              .toList();
      assertEquals(line, findings.get(findings.size() - 1).get("line").getAsLong());
    }
  }

  @Test
  void oneBadFileDoesNotStopTheOthers() throws IOException {
    Run run =
        Run.of(
            "check",
            "--format",
            "json",
            folder.resolve("absent.xml"),
            file("cut-off"),
            file("chat-call"));
    assertEquals(2, run.status());
    assertEquals(
        List.of(false, true),
        run.json().stream().map(report -> report.get("decoded").getAsBoolean()).toList());
    assertTrue(run.err().contains("absent.xml: no such file"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "check",
        "check --format yaml -",
        "check --limit size=1 -",
        "check --limit depth=0 -",
        "protect -",
        "show --key absent -",
        "sample",
        "sample nothing",
        "frobnicate"
      })
  void aWrongCallExitsWithTwoAndNoStackTrace(String line) {
    Run run = Run.of(line.isEmpty() ? new Object[0] : (Object[]) line.split(" ", -1));
    assertEquals(
        List.of(2, "", 1L), List.of(run.status(), run.out(), run.err().lines().count()), run.err());
  }

  @Test
  void showsProgressOnATerminalOnceARunIsLong() throws InterruptedException {
    for (boolean terminal : List.of(true, false)) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Console console =
          new Console(
              InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false, terminal);
      Thread.sleep(750);
      console.progress(() -> "file 9 of 10");
      assertEquals(terminal, err.toString(UTF_8).contains("file 9 of 10"));
    }
  }

  @Test
  void hasHelpAndVersion() {
    assertTrue(Run.of("--version").out().startsWith("mcptt-xml "));
    assertTrue(Run.of("check", "--help").out().contains("--lenient"));
  }

  @Test
  void writesJunitXml() throws Exception {
    Run run = Run.of("check", "--format", "junit", file("chat-call"), file("emergency-yes"));
    Element suite =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(run.out())))
            .getDocumentElement();
    assertEquals("2/1", suite.getAttribute("tests") + "/" + suite.getAttribute("failures"));
    assertEquals(
        "schema.invalid-value",
        ((Element) suite.getElementsByTagName("failure").item(0)).getAttribute("type"));
  }

  @Test
  void formatWritesWhateverDecodesAndOverwritesNoOutputOfItsOwn(@TempDir Path out)
      throws IOException {
    assertEquals(1, Run.of("format", "--out", out, file("bare-values"), file("cut-off")).status());
    assertEquals(
        Fixtures.named("emergency-call").text(), Files.readString(out.resolve("bare-values.xml")));
    assertFalse(Files.exists(out.resolve("cut-off.xml")));
    assertEquals(2, Run.of("format", "--out", out, file("chat-call"), file("chat-call")).status());
  }

  @Test
  void formatMendsAMessageButLeavesASignedOneAlone() throws IOException {
    byte[] mended = Run.of("format", file("length-in-characters")).out().getBytes(UTF_8);
    assertEquals(0, Run.withInput(mended, "check", "-").status());
    assertEquals(
        Fixtures.named("emergency-invite-protected").text(),
        Run.of("format", file("emergency-invite-protected")).out());
  }

  @Test
  void showsHumanTerms() throws IOException {
    String out =
        Run.of(
                "show",
                file("location-emergency-report"),
                file("location-report"),
                file("floor-request"),
                file("mbms-announcement"),
                file("emergency-call-encrypted"),
                file("emergency-twice"))
            .out();
    for (String words :
        List.of(
            "latitude: -33.44890 degrees (south)",
            "longitude: -70.66931 degrees (west)",
            "bearing 45 degrees, 72 km/h",
            "horizontalaccuracy: 15.9 m",
            "MCC 238 MNC 02 cell 0x51A0C03",
            "emergency-call, queueing-supported (5120)",
            "(service 0x00A001, MCC 238 MNC 02)",
            "emergency-ind: encrypted under the key \"IAAAAQ==\" (XPK-ID 20000001)",
            "emergency-ind: unreadable")) {
      assertTrue(out.contains(words), words + " in " + out);
    }
    assertTrue(
        Run.of("show", "--format", "json", "--key", key(), file("location-report-encrypted"))
            .json()
            .get(0)
            .get("values")
            .toString()
            .contains(
                "/altitude\",\"state\":\"plain\",\"text\":\"14 m\",\"raw\":\"14\",\"value\":14,\"unit\":\"m\"}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "check --format=json",
        "check --format=junit",
        "show",
        "show --format=json"
      })
  void neverShowsATokenOrAControlCharacter(String command) {
    String body =
        Samples.infoXml(
            "<mcptt-access-token>SECRET</mcptt-access-token><session-type>a\u009B2J\u202E</session-type><x><mcptt-access-token>SECRET</mcptt-access-token></x>");
    for (String input :
        List.of(
            body,
            body.substring(0, body.indexOf("SECRET") + 6),
            body.replace("\u009B", "\u001B"),
            "MESSAGE sip:a SIP/2.0\r\ni: \u001B[2J\r\nc: text/\u001B\r\n\r\n" + body)) {
      Run run = Run.withInput(input.getBytes(UTF_8), (Object[]) (command + " -").split(" ", -1));
      assertEquals(1, run.status());
      assertFalse(
          (run.out() + run.err()).matches("(?s).*(SECRET|[\u001B\u009B\u202E]).*"), run::toString);
    }
  }

  @Test
  void formatEscapesControlCharactersOnATerminalOnly() {
    byte[] message =
        "MESSAGE sip:a SIP/2.0\r\nContent-Type: text/plain\r\n\r\n\u001B[2J".getBytes(UTF_8);
    assertTrue(Run.run(message, true, "format", "-").out().contains("\\u001b[2J"));
    assertTrue(Run.run(message, false, "format", "-").out().endsWith("\u001B[2J"));
  }

  @Test
  void unprotectUndoesProtectAndWritesNothingOnFailure() throws IOException {
    for (String name : List.of("emergency-call", "emergency-invite")) {
      String sent = Run.of("protect", "--key", key(), file(name)).out();
      assertFalse(sent.contains("engine-7"));
      assertEquals(
          Run.withInput(Fixtures.named(name).bytes(), "show", "-"),
          Run.withInput(
              Run.withInput(sent.getBytes(UTF_8), "unprotect", "--key", key(), "-")
                  .out()
                  .getBytes(UTF_8),
              "show",
              "-"));
    }
    Run run =
        Run.withInput(
            (Fixtures.named("alert-message-protected").text()
                    + Fixtures.named("altered-after-signing").text())
                .getBytes(UTF_8),
            "unprotect",
            "--key",
            key(),
            "-");
    assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
    assertEquals(
        0,
        Run.of("unprotect", "--allow-unsigned", "--key", key(), file("signatures-removed"))
            .status());
    assertFalse(
        Run.of("show", "--key", key(), file("altered-after-signing")).out().contains("engine-7"));
  }

  @Test
  void aBadKeyFileIsExplainedAndNotQuoted() throws IOException {
    Run run =
        Run.of(
            "protect",
            "--key",
            Files.writeString(folder.resolve("short"), Fixtures.testKeyFile().replace("0e0f", "")),
            file("chat-call"));
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("xpk with 32 hex digits") && !run.err().contains("0001020304"),
        run.err());
  }

  @Test
  void exportsSamplesAndSchemas() throws Exception {
    assertEquals(
        Fixtures.of(Fixture.Category.CONFORMING).stream().map(Fixture::name).toList(),
        Run.of("sample", "--list").out().lines().toList());
    assertEquals(Fixtures.named("cut-off").text(), Run.of("sample", "cut-off").out());
    assertEquals(0, Run.of("sample", "--out", folder, "--schemas", folder.resolve("xsd")).status());
    assertEquals(
        0,
        Run.of(
                "check",
                "--key",
                folder.resolve("test-key.properties"),
                folder.resolve("conforming/emergency-call-encrypted.xml"),
                folder.resolve("message/alert-message-protected.sip"))
            .status());
    assertEquals(
        new TreeSet<>(List.of(new File("target/classes/dev/mcptt/xml/xsd").list())),
        new TreeSet<>(List.of(folder.resolve("xsd").toFile().list())));
  }
}
