package dev.mcptt.xml.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.cli.input.FilePositions.LineAndColumn;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.input.log.LogReader;
import dev.mcptt.xml.cli.input.log.ScenarioReader;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The readers of text never throw, give places that are in the file, and let no text before a
 * message make its body vanish without an error.
 */
public final class LogFuzzer {
  private static final byte[] MESSAGE = Fixtures.named("affiliation-request").bytes();

  private LogFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    List<Unit> units = new ArrayList<>();
    ScenarioReader.read(new ByteArrayInputStream(input), new Intake("-", Samples.XML, units::add));
    LogReader.read(new ByteArrayInputStream(input), new Intake("-", Samples.XML, units::add));
    String text = new String(input, ISO_8859_1);
    long lines = 1 + text.chars().filter(c -> c == '\n' || c == '\r').count();
    for (Unit unit : units) {
      LineAndColumn place = unit.origin().places().inFile(unit.isUnread() ? 1 : 9, 9);
      assertTrue(
          place.line() >= 1 && place.line() <= lines && place.column() >= 1, place::toString);
    }

    units.clear();
    String message = new String(MESSAGE, ISO_8859_1);
    byte[] longer = (text + "\n\n" + message).getBytes(ISO_8859_1);
    LogReader.read(new ByteArrayInputStream(longer), new Intake("-", Samples.XML, units::add));
    String body = message.substring(message.indexOf("<presence"), message.indexOf("</presence>"));
    assertTrue(units.stream().anyMatch(unit -> !unit.copy().isWhole() || holds(unit, body)));
  }

  private static boolean holds(Unit unit, String body) {
    return new String(unit.message() == null ? unit.bytes() : unit.message().bytes(), ISO_8859_1)
        .replace("\r", "")
        .contains(body.replace("\r", ""));
  }
}
