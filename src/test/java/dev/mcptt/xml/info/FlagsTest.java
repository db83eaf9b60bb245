package dev.mcptt.xml.info;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagsTest {
  private static final String GROUP = "sip:north@fire.example";
  private static final List<String> STATES = List.of("-", "true", "false");
  private static final List<Key<dev.mcptt.xml.bind.info.InfoDocument, Boolean>> FLAGS =
      List.of(
          Info.EMERGENCY_IND,
          Info.ADHOC_EMERGENCY_IND,
          Info.ALERT_IND,
          Info.ADHOC_ALERT_IND,
          Info.IMMINENT_PERIL_IND);
  private static final Map<String, Predicate<McpttInfo>> PREDICATES =
      Map.of(
          "isEmergency",
          McpttInfo::isEmergency,
          "cancelsEmergency",
          McpttInfo::cancelsEmergency,
          "isAlert",
          McpttInfo::isAlert,
          "cancelsAlert",
          McpttInfo::cancelsAlert,
          "isImminentPeril",
          McpttInfo::isImminentPeril,
          "cancelsImminentPeril",
          McpttInfo::cancelsImminentPeril);

  private static McpttInfo with(List<String> states) {
    McpttInfo info = McpttInfo.create();
    for (int i = 0; i < FLAGS.size(); i++) {
      if (!states.get(i).equals("-")) {
        info.set(FLAGS.get(i), Boolean.valueOf(states.get(i)));
      }
    }
    return info;
  }

  private static String holding(McpttInfo info) {
    return PREDICATES.keySet().stream()
        .filter(name -> PREDICATES.get(name).test(info))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @Test
  void everyCombinationIsAsTheCookbookSays() throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("docs/cookbook.md")).stream()
            .map(
                line ->
                    Arrays.stream(line.split("\\|", -1))
                        .skip(1)
                        .map(cell -> cell.strip().replace("`", ""))
                        .toList())
            .filter(cells -> cells.size() > 5 && PREDICATES.containsKey(cells.get(5)))
            .toList();
    for (int number = 0; number < 243; number++) {
      List<String> states = new ArrayList<>();
      for (int rest = number; states.size() < FLAGS.size(); rest /= 3) {
        states.add(STATES.get(rest % 3));
      }
      String expected =
          rows.stream()
              .filter(
                  row ->
                      IntStream.range(0, FLAGS.size())
                          .allMatch(
                              i -> row.get(i).isEmpty() || row.get(i).contains(states.get(i))))
              .map(row -> row.get(5))
              .distinct()
              .sorted()
              .collect(Collectors.joining(" "));
      assertEquals(expected, holding(with(states)), states::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "- - false - true, isImminentPeril, false",
    "- true - false -, cancelsAlert isEmergency, false",
    "true - false - -, isEmergency, false",
    "false - false - true, cancelsAlert cancelsEmergency isImminentPeril, false",
    "- true - - false, cancelsImminentPeril isEmergency, false",
    "true true true true -, isAlert isEmergency, false",
    "true false - - -, isEmergency, true",
    "false true - - -, isEmergency, true",
    "- - true false -, isAlert, true",
    "- - false true -, isAlert, true",
    "true - - - true, isEmergency isImminentPeril, true",
    "- true - - true, isEmergency isImminentPeril, true"
  })
  void readsTheHardCasesAndWarnsOfContradictions(String states, String predicates, boolean warns) {
    McpttInfo info = with(List.of(states.split(" ", -1)));
    assertEquals(predicates, holding(info));
    assertEquals(warns ? List.of("rule.emergency-flags") : List.of(), codes(XML.validate(info)));
  }

  @ParameterizedTest
  @CsvSource({
    "prearranged, <emergency-ind, <alert-ind",
    "private, <emergency-ind, <alert-ind",
    "adhoc, <adhoc-emergency-ind, <adhoc-alert-ind"
  })
  void endsAnEmergencyWithAndWithoutItsAlert(String type, String emergencyFlag, String alertFlag) {
    assertEquals(
        "cancelsEmergency", holding(McpttInfo.emergencyCancellation(SessionType.of(type), GROUP)));
    McpttInfo both = McpttInfo.emergencyAndAlertCancellation(SessionType.of(type), GROUP);
    assertEquals("cancelsAlert cancelsEmergency", holding(both));
    String written = XML.encodeToString(both);
    assertTrue(written.contains(emergencyFlag) && written.contains(alertFlag), written);
    assertEquals(List.of(), XML.validate(both));
  }

  @Test
  void aFalseAlertInAnOrdinaryCallCancelsNothing() {
    McpttInfo info = McpttInfo.create().set(Info.ALERT_IND, false);
    assertTrue(info.cancelsAlert());
    assertFalse(info.set(Info.SESSION_TYPE, SessionType.PREARRANGED).cancelsAlert());
    assertTrue(info.set(Info.EMERGENCY_IND, false).cancelsAlert());
  }
}
