package dev.mcptt.xml.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.mcptt.xml.finding.McpttXmlException;

/** The one way in which a target's work may fail. */
final class Refusals {
  private Refusals() {}

  static void attempt(Runnable work) {
    try {
      work.run();
    } catch (McpttXmlException refused) {
      assertFalse(refused.finding().message().isEmpty());
    }
  }
}
