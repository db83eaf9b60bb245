package example;

import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.FixtureSource;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.testing.GeneratedSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class FixturesTest {
  @ParameterizedTest
  @FixtureSource
  void everyKindMakesTheRoundTrip(Fixture fixture) {
    assertSameContent(fixture.bytes(), McpttXml.create().encode(fixture.body()));
  }

  @ParameterizedTest
  @GeneratedSource(count = 1)
  void generatedBodiesConform(byte[] body) {
    assertConforms(body);
  }

  @Test
  void aDifferenceFails() {
    assertThrows(
        AssertionError.class,
        () ->
            assertSameContent(
                Fixtures.named("chat-call").body(), Fixtures.named("private-call").body()));
  }
}
