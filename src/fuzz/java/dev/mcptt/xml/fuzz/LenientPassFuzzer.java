package dev.mcptt.xml.fuzz;

import static dev.mcptt.xml.Samples.XML;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.mcptt.xml.KeyWalk;
import dev.mcptt.xml.Sealing;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.cli.RoundTrips;
import dev.mcptt.xml.finding.McpttXmlException;
import java.util.List;

/**
 * Whatever decodes must be readable or say why not, lose nothing, also when it is encrypted, and
 * have one stable form.
 */
public final class LenientPassFuzzer {
  private LenientPassFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Body body;
    try {
      body = XML.decode(input).body();
    } catch (McpttXmlException refused) {
      return;
    }
    KeyWalk.walk(body, (element, key, values) -> assertNotNull(values.toString()));
    assertEquals(List.of(), RoundTrips.differences(input));
    String written = XML.encodeToString(body.copy());
    assertEquals(written, XML.encodeToString(XML.decode(written).body()));
    Sealing.assertKeepsEveryValueOrRefuses(body);
  }
}
