package dev.mcptt.xml.limit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.finding.McpttXmlException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static String refusal(String params) {
    return assertThrows(McpttXmlException.class, () -> Samples.info(params)).finding().code();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<%s/>", "<a %s='1'/>", "<%s:a/>", "<a xmlns:%s='urn:v'/>", "<?%s x?>"})
  void aLongNameIsRefusedWhereverItStands(String form) {
    String name = "n".repeat(100_000);
    assertTrue(refusal(form.replace("%s", name)).matches("limit.name-length|xml.malformed"));
  }

  @Test
  void theLimitOnANameHasItsOwnCode() {
    assertEquals("limit.name-length", refusal("<" + "n".repeat(5000) + "/>"));
  }
}
