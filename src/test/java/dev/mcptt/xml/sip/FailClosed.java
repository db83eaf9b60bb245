package dev.mcptt.xml.sip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The rule for a message that holds an emergency, however it is labelled and framed. */
public final class FailClosed {
  /** How the message fared. */
  public enum Outcome {
    READ,
    REFUSED
  }

  private static final Protection KEY = Fixtures.testProtection().requiringSignatures(false);

  // Those of the emergency INVITE among the fixtures, and its longitude.
  private static final List<String> IDENTITIES =
      List.of(Wire.GROUP, Fixtures.TEST_USER, "urn:uuid:6f1c2a90", ">13483787<");

  private FailClosed() {}

  /** The emergency is read or an exception is thrown, and protect leaves no identity clear. */
  public static Outcome check(byte[] message) {
    Supplier<SipBody> received = () -> SipMessage.parse(message).body();
    try {
      SipBody protectedAgain = Wire.sent(KEY.protect(received.get()));
      String visible =
          Wire.text(protectedAgain.content())
              + protectedAgain.parts().stream()
                  .map(FailClosed::readable)
                  .collect(Collectors.joining());
      assertEquals(List.of(), IDENTITIES.stream().filter(visible::contains).toList());
    } catch (McpttXmlException refused) {
      assertFalse(refused.finding().tolerated());
    }
    try {
      assertTrue(Wire.isEmergency(received.get()));
    } catch (McpttXmlException refused) {
      assertFalse(refused.finding().tolerated());
    }
    try {
      assertTrue(Wire.isEmergency(KEY.unprotect(received.get())));
      return Outcome.READ;
    } catch (McpttXmlException refused) {
      return Outcome.REFUSED;
    }
  }

  private static String readable(Part part) {
    try {
      return Wire.text(part.decodedContent());
    } catch (McpttXmlException undecodable) {
      return "";
    }
  }
}
