package dev.mcptt.xml.cli;

import static dev.mcptt.xml.sip.Wire.EMERGENCY;
import static dev.mcptt.xml.sip.Wire.GROUP;
import static dev.mcptt.xml.sip.Wire.INFO;
import static dev.mcptt.xml.sip.Wire.INFO_TYPE;
import static dev.mcptt.xml.sip.Wire.LOCATION_TYPE;
import static dev.mcptt.xml.sip.Wire.MIXED;
import static dev.mcptt.xml.sip.Wire.SDP;
import static dev.mcptt.xml.sip.Wire.encode;
import static dev.mcptt.xml.sip.Wire.entity;
import static dev.mcptt.xml.sip.Wire.invite;
import static dev.mcptt.xml.sip.Wire.label;
import static dev.mcptt.xml.sip.Wire.mixed;
import static dev.mcptt.xml.sip.Wire.multipart;
import static dev.mcptt.xml.sip.Wire.octets;
import static dev.mcptt.xml.sip.Wire.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on messages whose parts are encoded, hidden, signed or another service's. */
class MessagesTest {
  private static final String VIDEO =
      entity("application/vnd.3gpp.mcvideo-user-profile+xml", "<mcvideo-user-profile/>");

  @TempDir private Path folder;

  private static byte[] message(String... entities) {
    return octets(invite(MIXED, multipart("b", entities)));
  }

  private Run keyed(String command, byte[] input) throws IOException {
    Path key = Files.writeString(folder.resolve("key"), Fixtures.testKeyFile());
    return Run.withInput(input, command, "--key", key, "-");
  }

  @Test
  void aFindingInAnEncodedPartStandsWhereThePartDoes() {
    String faulty = encode("base64", "\n\n" + EMERGENCY.replace("true", "yes"));
    Run run = Run.withInput(message(entity(INFO_TYPE + label("base64"), faulty)), "check", "-");
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("-:10:1: error: on line 3 of the decoded part: "), run.out());
  }

  @Test
  void formatKeepsAMessageThatHidesABody() {
    byte[] hidden = octets(invite(MIXED, INFO + "\r\n" + multipart("b", INFO)));
    Run run = Run.withInput(hidden, "format", "-");
    assertEquals(text(hidden), run.out());
    assertEquals(1, run.status());
    assertEquals(1, Run.withInput(hidden, "check", "--lenient", "-").status());
  }

  @Test
  void formatLeavesSignedPartsAndThoseOfOtherServices() {
    String signed =
        entity(
            "multipart/signed;boundary=s",
            multipart("s", INFO, entity("application/pkcs7-signature", "0")));
    Run run = Run.withInput(message(signed, VIDEO, INFO), "format", "-");
    assertEquals(0, run.status());
    assertTrue(run.out().contains(signed + "\r\n--b\r\n" + VIDEO), run.out());
    assertTrue(run.out().contains("\n  <mcptt-Params>"), run.out());
  }

  @Test
  void protectSaysWhatItLeftClear() throws IOException {
    Run run = keyed("protect", message(VIDEO, INFO));
    assertEquals(0, run.status());
    assertFalse(run.out().contains(GROUP));
    assertTrue(run.err().matches("(?s).*warning: .*MCVideo.*protection.left-clear.*"), run.err());
  }

  @Test
  void unprotectWritesTheRestOfAMessageWithAMalformedPartAndFails() throws IOException {
    Protection key = Fixtures.testProtection();
    SipBody signed =
        key.encrypting(Set.<String>of())
            .protect(
                key.protect(mixed(INFO)).add(Part.of(LOCATION_TYPE, octets("<location-info"))));
    Run run = keyed("unprotect", SipMessage.parse(message(SDP)).withBody(signed).bytes());
    assertEquals(1, run.status());
    assertTrue(run.out().contains(GROUP));
    assertTrue(run.err().contains("[xml.truncated]"), run.err());
  }
}
