package dev.mcptt.xml.serviceconfig;

import static dev.mcptt.xml.Samples.XML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ServiceConfigTest {

  private static String xml(String pattern, String replacement) {
    return Fixtures.named("service-config").text().replaceFirst(pattern, replacement);
  }

  private static ServiceConfig config(String pattern, String replacement) {
    return XML.decode(ServiceConfig.class, xml(pattern, replacement)).body();
  }

  @Test
  void givesTheResourcePriorityOfEachCall() {
    ServiceConfig config = config("", "");
    assertEquals(Optional.of("mcpttp.15"), config.emergencyResourcePriority());
    assertEquals(Optional.of("mcpttp.11"), config.imminentPerilResourcePriority());
    assertEquals(Optional.of("mcpttp.3"), config.normalResourcePriority());
    assertEquals(Optional.empty(), ServiceConfig.create().normalResourcePriority());
    assertEquals(Optional.of("ets.15"), config("mcpttp", "ets").emergencyResourcePriority());
    assertThrows(
        UnreadableValueException.class, config("mcpttp", "a\nVia: b")::emergencyResourcePriority);
    assertThrows(UnreadableValueException.class, config(">15<", ">16<")::emergencyResourcePriority);
  }

  @Test
  void protectionIsOnUnlessItIsTurnedOff() {
    assertFalse(config("", "").isOn(ServiceSettings.CONFIDENTIALITY_PROTECTION));
    for (var flag :
        List.of(
            ServiceSettings.CONFIDENTIALITY_PROTECTION,
            ServiceSettings.INTEGRITY_PROTECTION,
            ServiceSettings.ALLOW_SIGNALLING_PROTECTION,
            ServiceSettings.ALLOW_FLOOR_CONTROL_PROTECTION)) {
      assertTrue(ServiceConfig.create().isOn(flag), flag.path());
    }
    assertTrue(config(">false<", "><").isOn(ServiceSettings.CONFIDENTIALITY_PROTECTION));
    Run check = Run.withInput(xml(">false<", "><").getBytes(UTF_8), "check", "-");
    assertEquals(0, check.status(), check.out());
    assertThrows(
        UnreadableValueException.class,
        () -> config(">false<", ">off<").isOn(ServiceSettings.CONFIDENTIALITY_PROTECTION));
  }

  @Test
  void adHocCallsNeedTheirSettings() {
    var adhoc = ServiceSettings.ALLOW_ADHOC_GROUP_CALL_SUPPORT;
    ServiceConfig config = config("", "");
    assertEquals(4, config.priorityLevels());
    assertFalse(config.isOn(adhoc));
    assertTrue(config.set(ServiceSettings.ADHOC_MAX_PARTICIPANTS, 9).isOn(adhoc));
    assertFalse(config.set(adhoc, false).isOn(adhoc));
  }
}
