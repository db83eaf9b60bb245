package dev.mcptt.xml.cli.input.log;

import static dev.mcptt.xml.cli.Traces.FAILS;
import static dev.mcptt.xml.cli.Traces.FAULTY;
import static dev.mcptt.xml.cli.Traces.PASSES;
import static dev.mcptt.xml.cli.Traces.REPLY;
import static dev.mcptt.xml.cli.Traces.SOUND;
import static dev.mcptt.xml.cli.Traces.check;
import static dev.mcptt.xml.cli.Traces.findings;
import static dev.mcptt.xml.cli.Traces.octets;
import static dev.mcptt.xml.cli.Traces.verdicts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.mcptt.xml.cli.Run;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A TCP stream has one verdict wherever its segments end, and whichever tool printed them. */
class PrintedSegmentsTest {
  private static final String CLIENT = "192.0.2.7:5070";
  private static final String SERVER = "192.0.2.1:6060";

  enum Printer {
    TCPDUMP,
    NGREP,
    NGREP_BY_LINE,
    FOLLOW;

    String print(String segment, boolean isReply) {
      String ends = isReply ? SERVER + " -> " + CLIENT : CLIENT + " -> " + SERVER;
      return switch (this) {
        case TCPDUMP ->
            "10:00:00.000001 IP "
                + ends.replace(':', '.').replace("->", ">")
                + ": Flags [P.], length "
                + segment.length()
                + "\nE...........\n...................P......."
                + segment.replace("\r", "").replaceAll("[^ -~\n]", ".")
                + "\n";
        case NGREP ->
            "#\nT "
                + ends
                + " [AP] #1\n"
                + (segment.replaceAll("[^ -~]", ".") + " ".repeat(74 - (segment.length() - 1) % 75))
                    .replaceAll(".{75}", "  $0\n");
        case NGREP_BY_LINE ->
            "#\nT " + ends + " [AP] #1\n" + segment.replaceAll("[^ -~\n]", ".") + "\n";
        case FOLLOW ->
            (isReply ? "\t" : "")
                + segment.length()
                + "\n"
                + segment.replaceAll("[^ -~\r\n]", ".")
                + "\n";
      };
    }
  }

  /** The peer answers after each segment. */
  private static String printed(Printer printer, String stream, int size, int lost) {
    StringBuilder log = new StringBuilder("Node 0: " + CLIENT + "\nNode 1: " + SERVER + "\n");
    for (int at = 0; at < stream.length(); at += size) {
      if (at != lost * size) {
        log.append(printer.print(stream.substring(at, Math.min(stream.length(), at + size)), false))
            .append(printer.print(REPLY, true));
      }
    }
    return log.toString();
  }

  @Property(seed = "24379", tries = 600)
  void whereSegmentsEndChangesNothing(
      @ForAll Printer printer, @ForAll @IntRange(min = 300, max = 2600) int size) {
    String log = printed(printer, SOUND + REPLY + FAULTY + SOUND, size, -1);
    Run run = check(octets(log));
    assertEquals(PASSES + " " + FAILS + " " + PASSES, verdicts(run), log);
    for (JsonObject report : run.json()) {
      assertEquals(
          List.of(CLIENT, SERVER),
          List.of(report.get("source").getAsString(), report.get("destination").getAsString()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFindingHasItsPlaceInTheFile(Printer printer) {
    String log = printed(printer, SOUND + FAULTY, 1400, -1);
    List<JsonObject> findings =
        findings(check(octets(log)).json().get(2)).stream()
            .filter(finding -> finding.get("severity").getAsString().equals("error"))
            .toList();
    JsonObject last = findings.get(findings.size() - 1);
    String from =
        String.join("", log.lines().skip(last.get("line").getAsInt() - 1).toList())
            .substring(last.get("column").getAsInt() - 1);
    assertTrue(from.replace(" ", "").startsWith("<mcpttBoolean>nope"), from);
  }

  @ParameterizedTest
  @EnumSource
  void aSegmentThatIsMissingIsNotThePeersFault(Printer printer) {
    String verdicts = verdicts(printed(printer, SOUND + SOUND, 300, 3));
    assertEquals(
        "input.cut " + PASSES,
        verdicts.replaceAll("^(\\S+-info )*input.cut( location-info)?", "input.cut"));
  }

  @ParameterizedTest
  @EnumSource
  void aLongStreamIsReadWhole(Printer printer) {
    assertEquals(
        (PASSES + " ").repeat(70).strip(), verdicts(printed(printer, SOUND.repeat(70), 1399, -1)));
  }
}
