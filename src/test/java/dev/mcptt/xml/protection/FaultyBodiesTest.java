package dev.mcptt.xml.protection;

import static dev.mcptt.xml.Samples.XML;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Encrypting a faulty body neither shows an item, nor changes or clears a fault. */
class FaultyBodiesTest {
  private static final Protection HOP = Fixtures.testProtection();

  @Test
  void anItemThatCannotBeEncryptedDoesNotGoOutInTheClear() {
    assertEquals(
        "protection.encrypted",
        assertThrows(
                McpttXmlException.class,
                () -> HOP.encrypt(Fixtures.named("misspelt-parameters").body()))
            .finding()
            .code());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'><mcptt-Params><ids><originated-by>sip:one@fire.example<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/></originated-by></ids></mcptt-Params></mcpttinfo>",
        "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list><members><entry uri='sip:one@fire.example'/></members></list></resource-lists>",
        "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'><mcptt-Params><ids><mcptt-client-id><EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/></mcptt-client-id><originated-by>sip:one@fire.example</originated-by></ids></mcptt-Params></mcpttinfo>",
        "<mcpttinfo xmlns='urn:3gpp:ns:mcpttInfo:1.0'><mcptt-Params><ids xmlns='urn:3gpp:ns:mcpttinfo:1.0'><originated-by>sip:one@fire.example</originated-by></ids></mcptt-Params></mcpttinfo>"
      })
  void anItemInsideAnUnknownElementDoesNotGoOutInTheClear(String xml) {
    Body body = XML.decode(xml).body();
    assertEquals(
        "protection.encrypted",
        assertThrows(McpttXmlException.class, () -> HOP.encrypt(body)).finding().code());
  }

  @Test
  void anIdentityThatIsGivenTwiceIsEncryptedTwice() {
    Body body =
        XML.decode(
                "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list><entry uri='sip:one@fire.example' URI='sip:two@fire.example'/></list></resource-lists>")
            .body();
    String sealed = XML.encodeToString(HOP.encrypt(body));
    assertFalse(sealed.contains("fire.example"), sealed);
    assertEquals(body, HOP.decrypt(XML.decode(sealed).body()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type='Encrypted'>Zm9v",
        "><EncryptedData xmlns='urn:example:vendor'/>",
        "><mcpttString><EncryptedData xmlns='urn:example:vendor'/></mcpttString>",
        "type='encrypted'><mcpttString>Zm9v</mcpttString>",
        "type='Normal' TYPE=' encrypted'><mcpttString>Zm9v</mcpttString>"
      })
  void whatMayBeACiphertextIsNotPassedOnAsAValue(String rest) {
    McpttInfo info =
        XML.decode(
                McpttInfo.class, Samples.infoXml("<mcptt-client-id " + rest + "</mcptt-client-id>"))
            .body();
    assertThrows(UnreadableValueException.class, () -> info.get(Info.CLIENT_ID));
    Finding refusal = assertThrows(McpttXmlException.class, () -> HOP.encrypt(info)).finding();
    assertEquals("protection.encrypted", refusal.code());
    assertEquals("/mcpttinfo/mcptt-Params/mcptt-client-id", refusal.path());
  }

  @ParameterizedTest
  @ValueSource(strings = {"<emergency-ind type='Normal'/>", "<emergency-ind/>"})
  void anEmptyItemIsEncryptedAndStaysUnreadable(String empty) {
    McpttInfo sealed = HOP.encrypt(XML.decode(McpttInfo.class, Samples.infoXml(empty)).body());
    assertTrue(sealed.isEncrypted(Info.EMERGENCY_IND));
    McpttInfo opened = HOP.decrypt(sealed);
    assertFalse(opened.isEncrypted(Info.EMERGENCY_IND));
    assertThrows(UnreadableValueException.class, opened::isEmergency);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a&lt;b/&gt;", "a&amp;amp;b", "a&lt;", "a&#13;b", "]]&gt;"})
  void textBesideAValueStaysTextInThePlaintext(String text) {
    Body body =
        XML.decode(
                Samples.infoXml(
                    "<mcptt-request-uri type='Normal'>"
                        + text
                        + "<mcpttURI>sip:a@b</mcpttURI></mcptt-request-uri>"))
            .body();
    assertEquals(XML.encodeToString(body), XML.encodeToString(HOP.decrypt(HOP.encrypt(body))));
  }
}
