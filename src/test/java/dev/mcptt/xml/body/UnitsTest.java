package dev.mcptt.xml.body;

import static dev.mcptt.xml.Samples.XML;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.EveryElementTest;
import dev.mcptt.xml.KeyWalk;
import dev.mcptt.xml.value.Trigger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class UnitsTest {
  @Test
  void aKeyIsADurationExactlyWhereTheSchemaSaysSeconds() throws IOException {
    Set<String> inMetres = new TreeSet<>();
    for (Path file : EveryElementTest.files()) {
      KeyWalk.walk(
          XML.decode(Files.readAllBytes(file)).body(),
          (element, key, values) -> {
            String unit = element.unit(key).orElse("");
            for (Object value : values) {
              Object number = value instanceof Trigger<?> trigger ? trigger.value() : value;
              boolean isPeriod =
                  unit.isEmpty()
                      && number instanceof Duration
                      && element.rawText(key).orElseThrow().startsWith("P");
              assertEquals(number instanceof Duration, unit.matches("m?s") || isPeriod, key.path());
            }
            if (unit.equals("m")) {
              inMetres.add(key.path().replaceAll(".*/", ""));
            }
          });
    }
    assertEquals(
        Set.of(
            "altitude",
            "InnerBorderWidth",
            "OuterBorderWidth",
            "MinDistance",
            "RRC_INACTIVE_MinDistance",
            "TravelledDistance"),
        inMetres);
  }
}
