package dev.mcptt.xml.internal.mime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.sip.Damage;
import dev.mcptt.xml.sip.FailClosed;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.Wire;
import dev.mcptt.xml.testing.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedMessagesTest {
  private static final int SEEDS = Integer.getInteger("damage.seeds", 1500);

  @ParameterizedTest
  @ValueSource(strings = {"emergency-invite", "emergency-invite-protected"})
  void theEmergencyIsReadOrRefusedAndNoIdentityLeaks(String fixture) {
    List<Part> parts = Fixtures.named(fixture).message().body().parts();
    Map<FailClosed.Outcome, Integer> outcomes = new EnumMap<>(FailClosed.Outcome.class);
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<Part> shuffled = new ArrayList<>(parts);
      Collections.shuffle(shuffled, random);
      byte[] message = new Damage(random::nextInt).message(shuffled);
      try {
        outcomes.merge(FailClosed.check(message), 1, Integer::sum);
      } catch (AssertionError failure) {
        failures.add("seed " + seed + ": " + failure.getMessage() + "\n" + Wire.text(message));
      }
    }
    assertTrue(failures.isEmpty(), () -> failures.size() + " failed, first " + failures.get(0));
    // Refusing everything, or damaging nothing, would pass the rule.
    for (FailClosed.Outcome outcome : FailClosed.Outcome.values()) {
      assertTrue(outcomes.getOrDefault(outcome, 0) > SEEDS / 5, outcomes::toString);
    }
  }
}
