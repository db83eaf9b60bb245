package dev.mcptt.xml.cli.examination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import dev.mcptt.xml.cli.RoundTrips;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @ParameterizedTest
  @MethodSource("dev.mcptt.xml.Samples#bodies")
  void passesForEveryFixture(Fixture fixture) {
    assertEquals(List.of(), RoundTrips.differences(fixture.bytes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "emergency-call|<emergency-ind.*</emergency-ind>||<emergency-ind> went in as \"true\" and did not come out",
        "bare-values|>true</mcpttBoolean></alert|>false</mcpttBoolean></alert|<alert-ind> went in as \"true\" and came out as \"false\"",
        "outside-anyext|>15<|>16<|went in as \"15\" and came out as \"16\"",
        "emergency-call|Nord|NORD|came out as \"Brandvæsen NORD\"",
        "chat-call|</session-type>|</session-type><broadcast-ind>true</broadcast-ind>|<broadcast-ind> came out as \"true\" and did not go in",
        "vendor-extensions| band=\"28\"||the attribute \"band\" of <radio>",
        "vendor-extensions|urn:example:acme|urn:example:other|did not come out",
        "regroup-users|(<user>.*?</user>)(<user>.*?</user>)|$2$1|went in as \"sip:engine-7@fire.example\" and came out as \"sip:ladder-2@fire.example\"",
        "location-configuration|<ServingEcgi/>||<ServingEcgi> went in as an element without text",
        "service-authorisation|not-a-real|another|went in as a hidden value",
        "chat-call|</mcpttinfo>||cannot be written and read again"
      })
  void failsAndSaysWhatDiffers(String fixture, String pattern, String replacement, String words) {
    List<Finding> differences =
        RoundTrips.differences(
            Fixtures.named(fixture).bytes(),
            body ->
                Samples.XML
                    .encodeToString(body)
                    .replaceFirst(pattern, requireNonNullElse(replacement, ""))
                    .getBytes(UTF_8));
    assertTrue(differences.toString().contains(words), differences::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<mcpttinfo><mcptt-Params><mcptt-client-id><mcpttBoolean>true</mcpttBoolean><mcpttString>c</mcpttString></mcptt-client-id></mcptt-Params></mcpttinfo>",
        "<mcdatainfo><mcdata-Params><mc-org><mcdataString>a</mcdataString></mc-org></mcdata-Params></mcdatainfo>",
        "<conference-info entity=' sip:g@x '><users><user entity=' sip:a@x '><endpoint entity='e'/></user></users><sidebars-by-val><entry entity='sip:s@x'> </entry></sidebars-by-val></conference-info>",
        "<presence xmlns:v='urn:3gpp:ns:mcvideoPresInfoFA:1.0' entity='sip:a@x'><v:p-id>1</v:p-id></presence>"
      })
  void raisesNoFalseAlarm(String body) {
    assertEquals(List.of(), RoundTrips.differences(body.getBytes(UTF_8)));
  }
}
