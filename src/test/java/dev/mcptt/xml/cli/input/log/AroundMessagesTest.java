package dev.mcptt.xml.cli.input.log;

import static dev.mcptt.xml.cli.Traces.FAILS;
import static dev.mcptt.xml.cli.Traces.FAULTY;
import static dev.mcptt.xml.cli.Traces.PASSES;
import static dev.mcptt.xml.cli.Traces.SOUND;
import static dev.mcptt.xml.cli.Traces.check;
import static dev.mcptt.xml.cli.Traces.fixture;
import static dev.mcptt.xml.cli.Traces.octets;
import static dev.mcptt.xml.cli.Traces.passage;
import static dev.mcptt.xml.cli.Traces.verdicts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AroundMessagesTest {
  private static final String BODY = fixture("emergency-call");

  private static String passageAfter(String banner) {
    return passage(check(octets(banner + SOUND)).json().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "read from 192.0.2.1:5060 <- 192.0.2.2:5070: | 192.0.2.2:5070 192.0.2.1:5060",
        "192.0.2.1:5060 (local) <== udp:192.0.2.2:5070 | 192.0.2.2:5070 192.0.2.1:5060",
        "[2001:db8::1]:5060 << [2001:db8::2]:5060 | [2001:db8::2]:5060 [2001:db8::1]:5060",
        "192.0.2.1:5060 --> 192.0.2.2:5070 | 192.0.2.1:5060 192.0.2.2:5070",
        "link from 192.0.2.1:5060 <-> 192.0.2.2:5070 | - -",
        "from 192.0.2.1:5060 <sip:192.0.2.2> | 192.0.2.1:5060 -"
      })
  void anArrowGivesTheDirectionUnlessItPointsBothWays(String banner, String ends) {
    assertEquals("10:00:00 " + ends, passageAfter("10:00:00 " + banner + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {" \n", " "})
  void aTagBeforeAMessageGivesItsTimeAndAddresses(String between) {
    String tag =
        String.join(
            between,
            "INFO <message",
            "from=\"192.0.2.1:5060\"",
            "to=\"192.0.2.2:5060\"",
            "time=\"1772359200123\"",
            "isSender=\"false\"",
            "transactionId=\"z\"",
            "callId=\"c\"",
            "debugLine=\"0\"",
            ">\n<![CDATA[");
    assertEquals("2026-03-01T10:00:00.123Z 192.0.2.1:5060 192.0.2.2:5060", passageAfter(tag));
  }

  @ParameterizedTest
  @ValueSource(strings = {" #012", " #015#012", " \\n"})
  void aSpaceMayStandBeforeAnEscapedLineEnd(String lineEnd) {
    assertEquals(
        FAILS, verdicts("<133>host: " + FAULTY.replace("\r\n", lineEnd) + " [at 10:00]\n"));
  }

  @Test
  void aWholeBodyOutsideAMessageIsCheckedWhereItStands() {
    for (String log :
        List.of(
            "body:\n" + BODY + "done\n",
            "10:00:00 parsed " + BODY.strip() + " in 3 ms\n",
            BODY.replaceAll("(?m)^", "10:00:00 D sip: "),
            "host: " + BODY.replace("\n", "#012") + "\n",
            "{\"body\":\"" + BODY.replace("\"", "\\\"").replace("\n", "\\n") + "\"}\n")) {
      assertEquals("mcptt-info", verdicts(log), log);
      assertEquals(
          "mcptt-info " + PASSES + " mcptt-info", verdicts(log + "sent:\n" + SOUND + log), log);
    }
    Run run =
        Run.withInput(octets("\n\nbody:\n" + BODY.replaceFirst(">true<", ">yes<")), "check", "-");
    long line =
        4 + BODY.substring(0, BODY.indexOf(">true<")).chars().filter(c -> c == '\n').count();
    assertTrue(run.out().startsWith("-:" + line + ":"), run.out());
    assertEquals(
        Run.withInput(octets(BODY), "format", "-").out(),
        Run.withInput(octets("body:\n" + BODY), "format", "-").out());
  }

  @Test
  void aBodyThatIsCutOrInterruptedStaysStray() {
    String cut = "10:00:00 body:\n" + BODY.substring(0, 400) + "\n";
    assertEquals("input.stray", verdicts(cut));
    assertEquals("mcptt-info input.stray", verdicts(cut + "10:00:01 body:\n" + BODY));
    assertEquals(
        "input.stray",
        verdicts("body:\n" + BODY.replace("</session-type>", "</session-type>\ntimer fired")));
    assertEquals(
        "input.stray",
        verdicts("body:\n" + BODY.replace("<mcptt-Params>", "<mcptt-Params>\n10:00:00 tick")));
  }
}
