package dev.mcptt.xml.cli.input.log;

import static dev.mcptt.xml.cli.Traces.FAILS;
import static dev.mcptt.xml.cli.Traces.FAULTY;
import static dev.mcptt.xml.cli.Traces.REPLY;
import static dev.mcptt.xml.cli.Traces.SOUND;
import static dev.mcptt.xml.cli.Traces.carrying;
import static dev.mcptt.xml.cli.Traces.check;
import static dev.mcptt.xml.cli.Traces.findings;
import static dev.mcptt.xml.cli.Traces.fixture;
import static dev.mcptt.xml.cli.Traces.gzipped;
import static dev.mcptt.xml.cli.Traces.octets;
import static dev.mcptt.xml.cli.Traces.verdicts;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoratedLogsTest {
  private static final String SEED = "24379";

  /** The fixture messages, and a message around each body that is well-formed UTF-8. */
  private static final List<String> MESSAGES =
      Stream.concat(
              Stream.of(
                  REPLY,
                  carrying("message/sipfrag", "SIP/2.0 200 OK\r\n"),
                  carrying("message/sip", FAULTY),
                  SOUND.replace("Brandv", "SIP/2.0 486 Busy ").replaceFirst("1884", "1895"),
                  carrying("text/plain", "Hello\r\n"),
                  carrying("application/sdp", "v=0\r\ns=-\r\n")),
              Fixtures.all().stream()
                  .filter(
                      fixture ->
                          !fixture
                              .expectedCode()
                              .orElse("")
                              .matches("(xml|limit|mime)\\..*|protection.integrity"))
                  // Like an altered part, signatures without their parts fail only in an exact
                  // copy.
                  .filter(
                      fixture ->
                          !fixture(fixture.name()).contains("<signatures") || fixture.isMessage())
                  .filter(fixture -> !fixture(fixture.name()).matches("(?s)[^A-Z<].*"))
                  .filter(fixture -> !new String(fixture.bytes(), UTF_8).contains("\uFFFD"))
                  // Nothing tells white space that was trimmed from a line's end from a wrong
                  // length.
                  .filter(fixture -> !fixture(fixture.name()).contains(" \n"))
                  .map(
                      fixture ->
                          fixture.isMessage()
                              ? fixture(fixture.name())
                              : carrying("application/xml", fixture(fixture.name()))))
          .toList();

  private static byte[] saved(String log, Random random) throws IOException {
    String text = new String(octets(log), UTF_8);
    return switch (random.nextInt(8)) {
      case 0 -> ("\uFEFF" + text).getBytes(UTF_16LE);
      case 1 -> text.replaceAll("(?<!\r)\n", "\r\n").getBytes(UTF_8);
      case 2 -> text.replaceAll("\r+\n", "\n").getBytes(UTF_8);
      case 3 -> text.stripTrailing().getBytes(UTF_8);
      case 4 -> gzipped(octets(log));
      default -> octets(log);
    };
  }

  @Property(seed = SEED, tries = 1000)
  void decorationChangesNoVerdict(@ForAll Decor decor, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> messages = random.ints(3, 0, MESSAGES.size()).mapToObj(MESSAGES::get).toList();
    String log =
        messages.stream()
            .map(message -> decor.apply(message, random))
            .collect(Collectors.joining());
    assertEquals(verdicts(String.join("", messages)), verdicts(check(saved(log, random))), log);
  }

  @Property(seed = SEED, tries = 200)
  void aFindingHasTheLineAndColumnOfTheFile(@ForAll Decor decor, @ForAll long seed) {
    Random random = new Random(seed);
    String log = decor.apply(SOUND, random) + decor.apply(FAULTY, random);
    List<JsonObject> findings =
        findings(check(octets(log)).json().get(2)).stream()
            .filter(finding -> finding.get("severity").getAsString().equals("error"))
            .toList();
    JsonObject last = findings.get(findings.size() - 1);
    String rest =
        Arrays.stream(new String(octets(log), UTF_8).split("\n", -1))
            .skip(last.get("line").getAsInt() - 1)
            .collect(Collectors.joining("\n"))
            .substring(last.get("column").getAsInt() - 1);
    assertTrue(rest.replace("\n  ", "").matches("(?s)(<|&lt;)mcpttBoolean(>|&gt;)nope.*"), log);
  }

  @Property(seed = SEED, tries = 300)
  void aLogThatIsCutInsideAMessageFailsEvenWhenLenient(@ForAll Decor decor, @ForAll long seed) {
    Random random = new Random(seed);
    String second = decor.apply(SOUND, random);
    int from = second.indexOf("Max-F") < 0 ? 200 : second.indexOf("Max-F");
    String log =
        decor.apply(SOUND, random)
            + second.substring(0, from + random.nextInt(second.length() - from - 500));
    Run run = check(octets(log), "--lenient");
    assertEquals(1, run.status(), log);
  }

  @Test
  void aFileThatEndsBetweenTwoHeadersIsCut() {
    assertEquals("input.cut", verdicts(SOUND.substring(0, SOUND.indexOf("Content-Type"))));
  }

  /** Two line ends more in the XML and one less at the end give the same length. */
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void theDigestsChooseAmongOriginalsOfOneLength(String lineEnd) {
    String saved = fixture("group-call-refer-protected").replaceAll("\r?\n", lineEnd);
    assertEquals("resource-lists signed", verdicts(saved));
  }

  @Property(seed = SEED, tries = 200)
  void aWrongLengthStaysThePeersError(@ForAll Decor decor, @ForAll long seed) {
    Random random = new Random(seed);
    int length = List.of(0, 700, 1881, 1995, 9000).get(random.nextInt(5));
    String log =
        decor.apply(SOUND.replace(": 1884", ": " + length), random) + decor.apply(FAULTY, random);
    // Without the blank lines, no length can be told from a right one.
    String error = decor == Decor.WITHOUT_BLANK_LINES && length > 0 ? "" : "mime.content-length ";
    assertEquals("mcptt-info " + error + "location-info " + FAILS, verdicts(log), log);
  }
}
