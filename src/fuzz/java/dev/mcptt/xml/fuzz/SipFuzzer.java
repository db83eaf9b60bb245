package dev.mcptt.xml.fuzz;

import static dev.mcptt.xml.fuzz.Refusals.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.Damage;
import dev.mcptt.xml.sip.FailClosed;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Framing, rewriting and verifying may refuse, but only in our own words, and a change leaves the
 * other parts alone. The input also steers the damage to an emergency INVITE, which must fail
 * closed.
 */
public final class SipFuzzer {
  private static final Protection HOP = Fixtures.testProtection();

  private static final List<Part> EMERGENCY =
      Fixtures.named("emergency-invite").message().body().parts();

  private SipFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    ByteArrayInputStream choices = new ByteArrayInputStream(input);
    FailClosed.check(new Damage(bound -> Math.floorMod(choices.read(), bound)).message(EMERGENCY));
    attempt(
        () ->
            SipMessage.parseAll(input, Samples.XML)
                .forEach(message -> attempt(() -> exercise(message))));
  }

  private static void exercise(SipMessage message) {
    SipBody body = message.body();
    attempt(() -> body.findAll(Body.class));
    attempt(() -> HOP.unprotect(body));
    SipBody more = body.add(Part.of("text/plain", new byte[] {1}));
    List<String> expected = new ArrayList<>(contents(body));
    expected.add("01");
    assertEquals(expected, contents(SipMessage.parse(message.withBody(more).bytes()).body()));
    HOP.verify(HOP.protect(body));
  }

  private static List<String> contents(SipBody body) {
    return body.parts().stream().map(part -> HexFormat.of().formatHex(part.content())).toList();
  }
}
