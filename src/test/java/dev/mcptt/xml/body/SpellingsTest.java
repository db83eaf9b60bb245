package dev.mcptt.xml.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.ResponseType;
import dev.mcptt.xml.pidf.Presence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the procedures, an older version or a draft spell otherwise reads as what it means. */
class SpellingsTest {
  private static final String RESULT =
      Samples.wrapped("migration-autho-result", "mcpttBoolean", "true");

  @Test
  void theMigrationResultOfV18Dot5IsReadAndPassedOnAsItCame() {
    McpttInfo info =
        Samples.info(Samples.wrapped("partner-mcptt-id", "mcpttURI", "sip:p@x") + RESULT);
    assertTrue(info.require(Info.MIGRATION_AUTH_RESULT));
    assertEquals("sip:p@x", info.require(Info.PARTNER_MCPTT_ID));
    assertTrue(Samples.XML.encodeToString(info).contains("<migration-autho-result"));
    assertFalse(
        Samples.XML.encodeToString(info.set(Info.MIGRATION_AUTH_RESULT, false)).contains("true"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pidf:", "cpim-pidf", "cpim-pidf:"})
  void aPresenceOfADraftNamespaceIsRead(String ending) {
    assertEquals(
        "sip:a@x",
        Samples.XML
            .decode(
                Presence.class,
                "<presence xmlns='urn:ietf:params:xml:ns:" + ending + "' entity='sip:a@x'/>")
            .body()
            .entity());
  }

  @Test
  void twoSpellingsThatDisagreeAreAnError() {
    assertEquals(
        List.of("rule.conflict"),
        Samples.XML
            .validate(
                Samples.infoXml(
                    "<anyExt>"
                        + RESULT.replace("autho", "auth").replace("true", "false")
                        + RESULT
                        + "</anyExt>"))
            .stream()
            .filter(Finding::isError)
            .map(Finding::code)
            .toList());
  }

  @Test
  void aValueAsTheProceduresSpellItIsTheListedOne() {
    assertEquals(
        ResponseType.FORWARD_PRIVATE_CALL_RESPONSE,
        Samples.info(
                "<anyExt><response-type>forwarding-private-call-response</response-type></anyExt>")
            .require(Info.RESPONSE_TYPE));
  }
}
