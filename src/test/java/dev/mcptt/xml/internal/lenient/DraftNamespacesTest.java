package dev.mcptt.xml.internal.lenient;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftNamespacesTest {
  @ParameterizedTest
  @CsvSource({
    "affiliation-publish, urn:ietf:params:xml:ns:cpim-pidf, application/cpim-pidf+xml",
    "poc-settings, urn:oma:xml:poc:poc-settings, application/poc-settings+xml"
  })
  void readsABodyInAnotherNamespaceThatPeersUse(String fixture, String namespace, String label) {
    Body standard = Fixtures.named(fixture).body();
    byte[] other =
        Fixtures.named(fixture)
            .text()
            .replace(standard.kind().namespace(), namespace)
            .getBytes(UTF_8);
    assertEquals(List.of("schema.namespace"), codes(XML.validate(other)));
    assertEquals(XML.encodeToString(standard), XML.encodeToString(XML.decode(other).body()));
    assertEquals(
        standard, SipBody.parse(label, other).find(standard.getClass()).orElseThrow().body());
    assertEquals(Optional.of(standard.kind()), BodyKind.ofMediaType(label));
    assertEquals(List.of(), dev.mcptt.xml.cli.RoundTrips.differences(other));
  }
}
