package dev.mcptt.xml.internal.secrecy;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.wrapped;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Masking;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.internal.report.Words;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecrecyTest {
  private static final Protection HOP = Fixtures.testProtection();
  private static final String USER = "sip:ladder-2@fire.example";
  private static final String SEALED =
      HOP.encrypt(ResourceLists.ofUsers(USER)).entries().get(0).rawText(Lists.URI).orElseThrow();

  @ParameterizedTest
  @EnumSource
  void eachSecretOfASchemaIsKnownByItsName(BodyKind kind) {
    Schemas.of(kind.id())
        .declarations()
        .forEach(decl -> assertTrue(!decl.secret || Secrets.isSecret(decl.name), decl.name));
  }

  @Test
  void anEncryptedUriIsNoValueOfAnyType() {
    McpttInfo info =
        Samples.info(
            wrapped("mcptt-request-uri", "mcpttURI", SEALED)
                + "<mc-org>"
                + SEALED
                + "</mc-org>"
                + wrapped("mcptt-client-id", "mcpttString", SEALED));
    for (var key : List.of(Info.REQUEST_URI, Info.MC_ORG, Info.CLIENT_ID)) {
      assertTrue(info.isEncrypted(key));
      assertEquals(
          "protection.encrypted",
          assertThrows(UnreadableValueException.class, () -> info.get(key)).finding().code());
      assertEquals(USER, HOP.decrypt(HOP.encrypt(info)).require(key));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/>",
        "<encrypteddata/>",
        "<anyExt><EncryptedData/></anyExt>"
      })
  void whatMayBeInACiphertextIsNotAbsent(String data) {
    McpttInfo info = Samples.info(data);
    Key<BoundElement, String> vendors = Key.vendor(new QName("urn:example:v", "a"), ValueType.TEXT);
    assertThrows(UnreadableValueException.class, () -> info.get(vendors));
    assertThrows(UnreadableValueException.class, info::isEmergency);
    assertTrue(info.isEncrypted(vendors) && info.isEncrypted(Info.MC_ORG));
  }

  @Test
  void noOutputShowsATokenInAUri() {
    ResourceLists list =
        ResourceLists.ofUsers(
            ReferTarget.parse(USER)
                .withBody(SipBody.empty().with(McpttInfo.serviceAuthorisation("HUSH", "c")))
                .uri());
    String failure =
        assertThrows(
                AssertionError.class, () -> assertSameContent(ResourceLists.ofUsers(USER), list))
            .getMessage();
    for (String output :
        List.of(
            list.toString(),
            failure,
            Masking.masked(XML.encodeToString(list)),
            Words.quote("sip:a@x?Authorization=HUSH"))) {
      assertFalse(output.contains("HUSH"), output);
      assertTrue(output.contains("sip:"), output);
    }
  }
}
