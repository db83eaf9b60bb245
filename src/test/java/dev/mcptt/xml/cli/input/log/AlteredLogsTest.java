package dev.mcptt.xml.cli.input.log;

import static dev.mcptt.xml.cli.Traces.FAILS;
import static dev.mcptt.xml.cli.Traces.FAULTY;
import static dev.mcptt.xml.cli.Traces.PASSES;
import static dev.mcptt.xml.cli.Traces.REPLY;
import static dev.mcptt.xml.cli.Traces.SOUND;
import static dev.mcptt.xml.cli.Traces.carrying;
import static dev.mcptt.xml.cli.Traces.check;
import static dev.mcptt.xml.cli.Traces.findings;
import static dev.mcptt.xml.cli.Traces.fixture;
import static dev.mcptt.xml.cli.Traces.octets;
import static dev.mcptt.xml.cli.Traces.passage;
import static dev.mcptt.xml.cli.Traces.verdicts;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.mcptt.xml.cli.Run;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a medium did to a message neither hides it nor is laid at the peer's door. */
class AlteredLogsTest {
  private static final String BOTH = PASSES + " " + FAILS;

  private static Arguments change(String cause, UnaryOperator<String> change) {
    return arguments(cause, change);
  }

  static Stream<Arguments> changes() {
    return Stream.of(
        change("CSV", text -> "7,\"" + text.replace("\"", "\"\"") + "\"\r\n"),
        change("no-break", text -> text.replace("\n  ", "\n\u00C2\u00A0\u00C2\u00A0")),
        change("fixed width", text -> text.replaceAll("[^\r\n]{76}(?=[^\r\n])", "$0\r\n")),
        change(
            "quoted-printable", text -> text.replace("=", "=3D").replaceAll("=3D\"N", "=\r\n$0")),
        change("closing mark", text -> "{code}" + text.strip() + "{code}\n"),
        change("indentation", text -> text.replaceAll("\r\n *", "\n")),
        change("wrapped", text -> text.replace(" type=", "\r\ntype=")),
        change("trimmed", text -> text.replace("s=-", "s=")),
        change("trimmed", text -> "sent:\n" + text.replace(": 1884", ": 1887")));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aChangeIsAWarningThatNamesIt(String cause, UnaryOperator<String> change) {
    Run run =
        check(octets(Stream.of(SOUND, REPLY, FAULTY).map(change).collect(Collectors.joining())));
    assertEquals(BOTH, verdicts(run));
    assertTrue(run.out().contains(cause), run.out());
  }

  @Test
  void aLengthThatNoChangeExplainsStaysAnError() {
    for (String text :
        List.of(
            SOUND.replace(": 1884", ": 1887"),
            "sent:\n" + SOUND.replace(": 1884", ": 1883"),
            "sent:\n" + SOUND.replace(": 1884", ": 1887").replace("s=-", "s= "))) {
      assertEquals("mcptt-info mime.content-length location-info", verdicts(text), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"})
  void theEncodingMayChangeAnywhere(String name) {
    for (int lines : List.of(0, 2000, 4000, 9000)) {
      String noise = "radio \uD83D\uDCFB idle\r\n".repeat(lines);
      String wide =
          new String(
              (noise + new String(octets(FAULTY), UTF_8)).getBytes(Charset.forName(name)),
              ISO_8859_1);
      assertEquals(BOTH + " " + BOTH, verdicts(SOUND + wide + SOUND + wide));
      assertEquals(FAILS + " " + PASSES, verdicts(wide + SOUND));
    }
  }

  @Test
  void aBodyInUtf16IsCheckedInAMessageAndReportedOutsideOne() {
    String body =
        new String(
            fixture("emergency-call")
                .replace("UTF-8", "UTF-16")
                .getBytes(Charset.forName("UTF-16")),
            ISO_8859_1);
    assertEquals("mcptt-info", verdicts(carrying("application/vnd.3gpp.mcptt-info+xml", body)));
    assertEquals("input.stray", verdicts("sent:\n" + REPLY + "parsed:\n" + body));
  }

  @Test
  void percentEncodingHidesNothing() {
    String form = URLEncoder.encode(FAULTY, ISO_8859_1);
    assertEquals(BOTH, verdicts(SOUND + "posted m=" + form + "\n"));
    assertEquals(FAILS, verdicts(form.replace("+", "%20").replace("%2B", "+").replace("%2F", "/")));
    assertEquals(
        "input.stray", verdicts(REPLY + "posted " + form.substring(form.indexOf("%3C%3Fxml"))));
  }

  @Test
  void anotherThreadsLinesAreLeftOutButAClockMayGoOn() {
    String prefix = "03-01 10:00:00.000  812  840 D Sip: ";
    String log = SOUND.lines().map(line -> prefix + line + "\n").collect(Collectors.joining());
    assertEquals(
        PASSES,
        verdicts(log.replace("Params>\n", "Params>\n" + prefix.replace("840", "9") + "tick\n")));
    int half = log.indexOf('\n', log.length() / 2);
    assertEquals(
        PASSES, verdicts(log.substring(0, half) + log.substring(half).replace(" 840 ", " 841 ")));
  }

  @Test
  void aRecordGivesItsLabelledFieldsAndTheColumnOfAnEscape() {
    String log =
        "{\"sip\":\""
            + FAULTY
                .replace("\"", "\\\"")
                .replace("\r\n", "\\r\\n")
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
            + "\",\"dst\":\"192.0.2.1:6060\",\"src\":\"192.0.2.7\",\"ts\":1772359200000}\n";
    Run run = check(octets(log));
    assertEquals("2026-03-01T10:00:00Z 192.0.2.7 192.0.2.1:6060", passage(run.json().get(0)));
    assertEquals(
        log.indexOf("\\u003cmcpttBoolean\\u003enope") + 1,
        findings(run.json().get(0)).get(0).get("column").getAsInt());
  }
}
