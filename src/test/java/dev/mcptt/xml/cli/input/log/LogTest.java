package dev.mcptt.xml.cli.input.log;

import static dev.mcptt.xml.cli.Traces.FAILS;
import static dev.mcptt.xml.cli.Traces.FAULTY;
import static dev.mcptt.xml.cli.Traces.PASSES;
import static dev.mcptt.xml.cli.Traces.REPLY;
import static dev.mcptt.xml.cli.Traces.SOUND;
import static dev.mcptt.xml.cli.Traces.carrying;
import static dev.mcptt.xml.cli.Traces.check;
import static dev.mcptt.xml.cli.Traces.fixture;
import static dev.mcptt.xml.cli.Traces.gzipped;
import static dev.mcptt.xml.cli.Traces.octets;
import static dev.mcptt.xml.cli.Traces.passage;
import static dev.mcptt.xml.cli.Traces.verdicts;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTest {
  private static final Path TRACES = Path.of("src/test/resources/traces");

  @TempDir Path folder;

  private String keyOption() throws IOException {
    return "--key=" + Files.writeString(folder.resolve(".key"), Fixtures.testKeyFile());
  }

  /**
   * The tools wrote these on a loopback interface. Three messages came in two TCP segments each.
   */
  @ParameterizedTest
  @CsvSource({
    "baresip.log, 2, - 127.0.0.1:46070 127.0.0.1:46080",
    "follow.txt, 5, - 127.0.0.1:32924 127.0.0.1:46060",
    "kamailio.log, 7, - 127.0.0.1:32924 -",
    "ngrep.txt, 9, - 127.0.0.1:32924 127.0.0.1:46060",
    "ngrep-byline.txt, 9, 2026-12-21T15:50:04.536993 127.0.0.1:32924 127.0.0.1:46060",
    "sipdump.data, 7, 2026-12-21T15:50:04.637418Z 127.0.0.1:32924 127.0.0.1:46060",
    "sipp.log, 2, 2026-12-21T15:50:02.148429 - -",
    "sngrep.txt, 9, 2026-12-21T15:50:04.536993 127.0.0.1:32924 127.0.0.1:46060",
    "tcpdump-A.txt, 9, 15:50:04.536993 127.0.0.1:32924 127.0.0.1:46060"
  })
  void readsWhatRealToolsWrite(String file, int bodies, String last) throws IOException {
    Run run = check(Files.readAllBytes(TRACES.resolve(file)));
    // One of the messages has two different info bodies.
    assertEquals(
        "mcptt-info ".repeat(bodies).strip(), verdicts(run).replace(" mime.ambiguous", ""));
    assertEquals(last, passage(run.json().get(bodies - 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "recv 9 bytes from udp/[192.0.2.7]:5060 at 10:00:00.000001: | 10:00:00.000001 192.0.2.7:5060 -",
        "<--- Transmitting SIP request (9 bytes) to UDP:192.0.2.1:5060 ---> | - - 192.0.2.1:5060",
        "10:00:00.123 pjsua_core.c .TX 9 bytes Request msg INVITE/cseq=1 to TCP 192.0.2.1:6060: | 10:00:00.123 - 192.0.2.1:6060",
        "2026/03/01 10:00:00.5 [2001:db8::7]:5060 -> [2001:db8::1]:5060 | 2026-03-01T10:00:00.5 [2001:db8::7]:5060 [2001:db8::1]:5060",
        "10:00:00.1 IP6 2001:db8::7.5060 > 2001:db8::1.5062: SIP | 10:00:00.1 [2001:db8::7]:5060 [2001:db8::1]:5062"
      })
  void takesTheTimeAndTheAddressesFromABanner(String banner, String expected) {
    assertEquals(expected, passage(check(octets(banner + "\n-----\n" + SOUND)).json().get(0)));
  }

  @Test
  void aPlaceholderInAScenarioIsAWarningAndOtherFaultsStayErrors() throws IOException {
    String scenario =
        Files.readString(TRACES.resolve("scenario.xml"), ISO_8859_1)
            .replace("sipp.dtd", folder.resolve("absent.dtd").toUri().toString())
            .replace("    Max-Forwards: 70", "    [last_Via:]")
            .replace(
                "</scenario>", "<!-- <send><![CDATA[\n" + FAULTY + "]]></send> --></scenario>");
    Run run = Run.withInput(octets(scenario), "check", "-");
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().contains("-:23:44: warning: SIPp fills in \"[flag]\""), run.out());
    assertTrue(run.out().contains("1 message, 1 part not checked; 1 body checked"), run.out());
    assertEquals("mcptt-info schema.invalid-value", verdicts(scenario.replace("[flag]", "yes")));
  }

  @Test
  void aSignatureHoldsIfTheLogCanBeUndoneAndElseTheCauseIsNamed() throws IOException {
    String signed = fixture("emergency-invite-protected");
    String sound = verdicts(signed, keyOption());
    assertEquals(PASSES + " signed", sound);
    assertEquals(sound, verdicts(Decor.EVERY_LINE.apply(signed, new Random(1)), keyOption()));
    assertEquals(sound, verdicts(signed.replace("\r", ""), keyOption()));
    Run dotted = check(octets(Decor.DOTS_BY_LINE.apply(signed, new Random(1))), keyOption());
    assertEquals("mcptt-info input.altered location-info signed", verdicts(dotted));
    assertTrue(dotted.out().contains("dots"), dotted.out());
    assertTrue(
        verdicts("sent:\n" + fixture("altered-after-signing"), keyOption())
            .contains("protection.integrity"));
  }

  @Test
  void whatAnEditorOrAMailerDidIsNoError() {
    String text = new String(octets(SOUND), UTF_8);
    for (byte[] saved :
        List.of(
            text.getBytes(Charset.forName("windows-1252")),
            new String(octets(SOUND), Charset.forName("IBM850")).getBytes(UTF_16),
            text.replaceAll("\r?\n", "\r").getBytes(UTF_8),
            ("Hello,\n"
                    + text.replace(":5060;branch", ":5060;\r\nbranch")
                        .replace("><mcpttURI", ">\r\n<mcpttURI"))
                .getBytes(UTF_8))) {
      assertEquals(PASSES, verdicts(check(saved)));
    }
  }

  @Test
  void aMessageThatABodyQuotesIsNoMessageOfTheLog() {
    for (String type : List.of("message/sipfrag", "text/plain")) {
      for (String banner : List.of("", "sent:\n")) {
        String out =
            Run.withInput(octets(banner + carrying(type, REPLY) + banner + SOUND), "check", "-")
                .out();
        assertTrue(
            out.contains("2 messages, 0 parts not checked; 2 bodies checked: 2 passed"), out);
      }
    }
  }

  @Test
  void whatLooksLikeOursAndWasNotCheckedIsAnError() throws IOException {
    String headless = SOUND.substring(SOUND.indexOf("Max-Forwards"));
    assertEquals("input.stray " + PASSES, verdicts(headless + SOUND));
    assertEquals(
        PASSES + " input.stray",
        verdicts("sent:\n" + SOUND + "parsed:\n" + fixture("emergency-call").substring(0, 400)));
    assertEquals("input.stray", verdicts("sent: " + SOUND.replaceAll("\r?\n", " ")));
    assertEquals(
        "mcptt-info input.cut " + PASSES,
        verdicts("sent:\n" + SOUND.substring(0, 1600) + "\nsent:\n" + SOUND));
    assertEquals(
        PASSES + " input.cut", verdicts("sent: " + SOUND + "sent: INVITE sip:a@b SIP/2.0\n"));
    assertEquals(
        "input.dissected",
        verdicts("Frame 1\nSession Initiation Protocol (INVITE)\n    Request-Line: " + SOUND));
    assertEquals("input.nothing", verdicts("The server is up.\n"));
    byte[] zipped = gzipped(octets(SOUND));
    assertEquals(PASSES + " input.cut", verdicts(check(Arrays.copyOf(zipped, zipped.length - 4))));
    assertEquals(1, check(octets(headless + SOUND), "--lenient").status());
  }

  @Test
  void aLabelThatCannotBeReadSpoilsOnlyItsMessage() {
    assertEquals(
        "mime.ambiguous " + PASSES,
        verdicts("sent:\n" + SOUND.replace("boundary=part", "boundary=part;boundary=b") + SOUND));
  }

  @Test
  void proseAboutSipIsNoError() {
    assertEquals(
        PASSES,
        verdicts(
            "Subject: SIP/2.0 403 Forbidden\nFrom: <a@fire.example>\nContent-Type: text/plain\n\nWe get SIP/2.0 403 Forbidden for the <mcpttinfo> in this:\n\n"
                + SOUND
                + "\nAny idea?\n"));
  }

  @Test
  void aMessagePastTheLimitIsRefusedAndTheNextIsRead() {
    String large = carrying("text/plain", "0123456789\r\n".repeat(9000));
    assertEquals(
        "input.too-large limit.bytes " + PASSES, verdicts(large + SOUND, "--limit=bytes=4000"));
  }

  @Test
  void saysWhyNothingWasChecked() {
    Run run = Run.withInput(octets(REPLY), "check", "-");
    assertEquals(
        List.of(0, "-: nothing to check: no MCPTT body is in its 1 SIP message(s)\n"),
        List.of(run.status(), run.err()));
  }

  @Test
  void readsTheLogsOfAFolderAndNeverWritesOverOne() throws IOException {
    byte[] log = octets("starting\n".repeat(150_000) + FAULTY);
    Files.write(folder.resolve("server.1.gz"), gzipped(log));
    Files.write(folder.resolve("client.log"), log);
    Files.writeString(folder.resolve("quiet.log"), "starting\n");
    Run run = Run.of("check", "--format=json", folder);
    assertEquals(FAILS + " " + FAILS, verdicts(run));
    assertTrue(run.err().contains("skipped 1 file"), run.err());
    Run.of("format", "--out", folder, folder.resolve("client.log"));
    assertEquals(log.length, Files.size(folder.resolve("client.log")));
    assertEquals(FAILS, verdicts(check(Files.readAllBytes(folder.resolve("client.log.sip")))));
  }

  @Test
  void protectWritesNothingIfPartOfALogWasNotRead() throws IOException {
    Run run = Run.withInput(octets("CSeq: 1 INVITE\n" + SOUND), "protect", keyOption(), "-");
    assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
  }

  @Test
  void theManualListsEveryInputCode() throws IOException {
    assertEquals(
        Arrays.stream(InputCode.values()).map(InputCode::id).toList(),
        Pattern.compile("(?m)^\\| `(input\\.[a-z-]+)` \\|")
            .matcher(Files.readString(Path.of("docs/findings.md")))
            .results()
            .map(row -> row.group(1))
            .toList());
  }

  @Test
  @Tag("heap")
  void aLogLargerThanTheHeapIsCheckedAndFormatted() throws Exception {
    Path log = folder.resolve("long.log");
    byte[] call = octets(("state: " + "idle ".repeat(200) + "\n").repeat(30) + SOUND);
    try (OutputStream out = Files.newOutputStream(log)) {
      for (int i = 0; i < 2500; i++) {
        out.write(call);
      }
    }
    assertTrue(Files.size(log) > 75_000_000);
    assertTrue(
        Run.forked(folder, process -> {}, "check", log)
            .out()
            .contains("2500 messages, 0 parts not checked; 5000 bodies checked: 5000 passed"));
    Run formatted = Run.forked(folder, process -> {}, "format", log);
    assertEquals(Run.withInput(octets(SOUND), "format", "-").out().repeat(2500), formatted.out());
  }
}
