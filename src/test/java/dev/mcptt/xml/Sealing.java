package dev.mcptt.xml;

import static dev.mcptt.xml.Samples.XML;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;

/** What encryption owes to any body that decodes, however faulty. */
public final class Sealing {
  private static final Protection HOP = Fixtures.testProtection();

  private Sealing() {}

  /** The sender may refuse; what it sends, the receiver must open. */
  public static void assertKeepsEveryValueOrRefuses(Body body) {
    Body clear;
    Body sealed;
    try {
      clear = HOP.decrypt(body);
      sealed = HOP.encrypt(clear);
    } catch (McpttXmlException refused) {
      return;
    }
    List<String> lost = new ArrayList<>(KeyWalk.readable(clear));
    KeyWalk.readable(HOP.decrypt(XML.decode(XML.encode(sealed)).body())).forEach(lost::remove);
    assertEquals(List.of(), lost, () -> XML.encodeToString(body));
  }
}
