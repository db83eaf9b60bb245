package dev.mcptt.xml.protection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.conference.Conference;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.Triggers;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.poc.Poc;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

class KeyItemsTest {
  @Test
  void encryptsExactlyWhatTheKeysName() {
    Protection hop =
        Fixtures.testProtection().encrypting(Info.CLIENT_ID, Info.FUNCTIONAL_ALIAS_URI);
    McpttInfo clear =
        McpttInfo.emergencyAlert("sip:g@x", "c").set(Info.FUNCTIONAL_ALIAS_URI, "sip:f@x");
    McpttInfo sent = hop.encrypt(clear);
    assertEquals(
        List.of(true, true, false, false),
        Stream.of(Info.CLIENT_ID, Info.FUNCTIONAL_ALIAS_URI, Info.REQUEST_URI, Info.ALERT_IND)
            .map(sent::isEncrypted)
            .toList());
    assertEquals(clear, hop.decrypt(sent));
  }

  @Test
  void findsAttributesAndTheItemsInsideAValue() {
    assertEquals(Set.of("entry/@uri"), KeyItems.of(Lists.URI));
    assertEquals(Set.of("entry/@uri"), KeyItems.of(Lists.ENTRY));
    assertEquals(Set.of("affiliation/@client"), KeyItems.of(Pidf.CLIENT));
    assertEquals(
        Set.of("functionalAlias/@functionalAliasID", "functionalAlias/@user"),
        KeyItems.of(Pidf.FUNCTIONAL_ALIAS));
    assertEquals(Set.of("tuple/@id"), KeyItems.of(Pidf.TUPLE_ID));
    assertEquals(Set.of("presence/@entity"), KeyItems.of(Pidf.ENTITY));
    assertEquals(Set.of("user/@entity"), KeyItems.of(Conference.USER_ENTITY));
    assertEquals(Set.of("endpoint/@entity"), KeyItems.of(Conference.ENDPOINT_ENTITY));
    assertEquals(Set.of("altitude"), KeyItems.of(Location.ALTITUDE));
    assertEquals(
        Set.of("longitude", "latitude", "altitude", "horizontalaccuracy", "verticalaccuracy"),
        KeyItems.of(Location.POSITION));
  }

  @Test
  void refusesAKeyThatWouldLeaveItsValueClearOrIsAmbiguous() {
    for (Key<?, ?> key :
        List.of(
            Info.SESSION_TYPE,
            Triggers.ENTER_AREA,
            Lists.COUNT,
            // Unlike its namesake in mcptt-info, it has no encrypted form.
            Poc.USER_PROFILE_INDEX,
            Key.vendor(new QName("urn:x", "alert-ind"), ValueType.TEXT))) {
      assertTrue(refusal(key).endsWith("names nothing that can be encrypted"), key::path);
    }
    assertTrue(refusal(Key.of("@id", ValueType.TEXT)).contains("[tuple/@id]"));
  }

  private static String refusal(Key<?, ?> key) {
    return assertThrows(
            IllegalArgumentException.class, () -> Fixtures.testProtection().encrypting(key))
        .getMessage();
  }
}
