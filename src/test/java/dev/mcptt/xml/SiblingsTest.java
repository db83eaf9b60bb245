package dev.mcptt.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.affiliation.AffiliationCommand;
import dev.mcptt.xml.affiliation.McdataAffiliationCommand;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.floor.TransmissionRequest;
import dev.mcptt.xml.internal.declaration.Shape;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationBody;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.location.McdataLocationInfo;
import dev.mcptt.xml.location.McvideoLocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.regroup.McdataRegroup;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.FloorIndicator;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bodies of MCVideo and MCData that share the keys, rules and methods of MCPTT's. */
class SiblingsTest {
  private static final McpttXml XML = Samples.XML;
  private static final Position POINT = Position.ofDegrees(55.5, 12.5);
  private static final String COMMAND = Fixtures.named("affiliation-command").text();

  static Stream<BodyKind> siblings() {
    return Stream.of(BodyKind.values()).filter(kind -> Schemas.of(kind.id()).shape().isBorrowed());
  }

  private static List<String> values(Body body) {
    List<String> found = new ArrayList<>();
    KeyWalk.walk(
        body,
        (element, key, values) ->
            found.add(
                key
                    + "="
                    + values.stream()
                        .map(value -> value instanceof Section<?> ? "section" : value)
                        .toList()));
    return found;
  }

  @ParameterizedTest
  @MethodSource("siblings")
  void everyKeyReadsWhatItReadsInMcptt(BodyKind kind) throws IOException {
    Shape shape = Schemas.of(kind.id()).shape();
    int compared = 0;
    for (Path file : EveryElementTest.files()) {
      String text = Files.readString(file);
      if (XML.decode(text).body().kind().namespace().equals(shape.namespace())) {
        String renamed = text.replace(shape.namespace(), kind.namespace());
        for (Map.Entry<String, String> name : shape.ownNames().entrySet()) {
          renamed = renamed.replaceAll("(?<=[</])" + name.getKey() + "(?=[ />])", name.getValue());
        }
        Body sibling = XML.decode(kind.mediaType(), renamed.getBytes(UTF_8)).body();
        assertEquals(kind, sibling.kind());
        assertEquals(values(XML.decode(text).body()), values(sibling));
        assertEquals(sibling, XML.decode(kind.mediaType(), XML.encode(sibling)).body());
        compared++;
      }
    }
    assertTrue(compared > 0);
  }

  @Test
  void aClassFindsOnlyItsOwnServiceAndTheirParentFindsAll() {
    SipBody built =
        SipBody.empty()
            .with(McvideoLocationInfo.emergencyReport(POINT))
            .with(McdataLocationInfo.report(POINT));
    SipBody body = SipBody.parse(built.contentType(), built.content());
    assertEquals(List.of(), body.findings());
    assertEquals(Optional.empty(), body.find(LocationInfo.class));
    assertTrue(body.find(McvideoLocationInfo.class).orElseThrow().body().isEmergency());
    assertEquals(2, body.findAll(LocationBody.class).size());
    assertNotEquals(LocationInfo.report(POINT), McdataLocationInfo.report(POINT));
  }

  @ParameterizedTest
  @CsvSource({
    "mcptt-affiliation-command, MCPTT",
    "mcvideo-affiliation-command, MCVIDEO",
    "MCData-affiliation-command, MCDATA",
    "mcvideo-info, MCVIDEO",
    "affiliation-command, MCPTT"
  })
  void theMediaTypeTellsTheAffiliationCommandsApart(String label, Service service) {
    SipBody body = SipBody.parse("application/vnd.3gpp." + label + "+xml", COMMAND.getBytes(UTF_8));
    assertEquals(Optional.of(service), body.find(Body.class).orElseThrow().body().kind().service());
    assertEquals(service == Service.MCPTT, body.find(AffiliationCommand.class).isPresent());
  }

  @Test
  void withoutAMediaTypeACommandIsOfTheClassThatIsAskedFor() {
    assertEquals(BodyKind.AFFILIATION_COMMAND, XML.decode(COMMAND).body().kind());
    assertEquals(
        BodyKind.MCDATA_AFFILIATION_COMMAND,
        XML.decode(McdataAffiliationCommand.class, COMMAND).body().kind());
    assertThrows(
        McpttXmlException.class,
        () -> XML.decode(McdataLocationInfo.class, XML.encode(LocationInfo.report(POINT))));
  }

  @Test
  void whatOnlyMcpttHasIsReadAndRelayedButNeverAdded() {
    McvideoLocationInfo built = McvideoLocationInfo.report(POINT);
    assertEquals(Optional.empty(), built.get(Location.FUNCTIONAL_ALIAS));
    assertThrows(
        IllegalArgumentException.class, () -> built.set(Location.FUNCTIONAL_ALIAS, "sip:a@x"));
    assertEquals(McvideoLocationInfo.report(POINT), built);
    LocationInfo mcptt = LocationInfo.report(POINT).set(Location.FUNCTIONAL_ALIAS, "sip:a@x");
    assertThrows(McpttXmlException.class, () -> XML.encode(McvideoLocationInfo.of(mcptt.bound())));

    McvideoLocationInfo received =
        Fixtures.named("mcvideo-location-with-alias").body(McvideoLocationInfo.class);
    assertTrue(XML.encodeToString(received).contains(received.require(Location.FUNCTIONAL_ALIAS)));
  }

  @Test
  void aPositionIsEncryptedLikeMcptts() {
    Protection hop = Fixtures.testProtection();
    SipBody sent = hop.protect(SipBody.empty().with(McdataLocationInfo.report(POINT)));
    SipBody received = SipBody.parse(sent.contentType(), sent.content());
    assertTrue(
        received
            .find(McdataLocationInfo.class)
            .orElseThrow()
            .body()
            .isEncrypted(Location.POSITION));
    assertEquals(
        Optional.of(POINT),
        hop.unprotect(received).find(McdataLocationInfo.class).orElseThrow().body().position());
  }

  @Test
  void aTransmissionRequestHasItsOwnNamesAndClauses() {
    String written =
        XML.encodeToString(TransmissionRequest.general("sip:a@x", 1, 2, new FloorIndicator(4096)));
    assertFalse(written.contains("floor"), written);
    assertTrue(XML.decode(TransmissionRequest.class, written).body().isEmergency());
    assertTrue(
        XML.validate(written.replace("priority>0<", "priority>256<"))
            .get(0)
            .message()
            .contains("TS 24.281 F.5.2"));
  }

  @Test
  void aRenamedElementInTheWrongPlaceIsNotAbsent() {
    String text = XML.encodeToString(McdataRegroup.removal("sip:r@x", "sip:p@x"));
    McdataRegroup hidden =
        XML.decode(
                McdataRegroup.class,
                text.replaceFirst("<mcdata-regroup-uri>.*</mcdata-regroup-uri>", "<x>$0</x>"))
            .body();
    assertThrows(UnreadableValueException.class, () -> hidden.get(Regroup.REGROUP_URI));
  }
}
