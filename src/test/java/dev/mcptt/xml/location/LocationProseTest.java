package dev.mcptt.xml.location;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.location.TriggeringCriteria;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.Severity;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Altitude;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Polygon;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.Shapes;
import dev.mcptt.xml.value.Trigger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationProseTest {
  private static final Position POINT = Position.ofCodes(1, 2);
  private static final Polygon TRIANGLE = Polygon.of(POINT, POINT, POINT);
  private static final Arc SECTOR = new Arc(POINT, 70, 3, 179);
  private static final String CODES =
      "<longitude type='Normal'><threebytes>2</threebytes></longitude><latitude type='Normal'><threebytes>1</threebytes></latitude>";
  private static final String POLYGON =
      "<PolygonArea>" + ("<Corner>" + CODES + "</Corner>").repeat(3) + "</PolygonArea>";
  private static final String ARC =
      "<EllipsoidArcArea><Center>"
          + CODES
          + "</Center><Radius>70</Radius><OffsetAngle>3</OffsetAngle><IncludedAngle>179</IncludedAngle></EllipsoidArcArea>";

  private static String configuration(String triggers) {
    return "<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0'><Configuration><TriggeringCriteria>"
        + triggers
        + "</TriggeringCriteria><anyExt><EmergencyTriggeringCriteria/></anyExt></Configuration></location-info>";
  }

  private static String areas(String content) {
    return configuration("<GeographicalAreaChange>" + content + "</GeographicalAreaChange>");
  }

  private static String trigger(String name, String id, String shapes) {
    return "<%s TriggerId='%s'><GeographicalArea>%s</GeographicalArea></%1$s>"
        .formatted(name, id, shapes);
  }

  private static Section<TriggeringCriteria> triggers(String body, String... findings) {
    assertEquals(List.of(findings), codes(XML.validate(body)));
    assertEquals(List.of(), dev.mcptt.xml.cli.RoundTrips.differences(body.getBytes(UTF_8)));
    return XML.decode(LocationInfo.class, body).body().require(Location.TRIGGERS);
  }

  private static void assertWrites(String expected, Body body) {
    String written = XML.encodeToString(body);
    assertTrue(written.contains(expected), written);
    assertEquals(body, XML.decode(written).body());
    assertEquals(body.hashCode(), XML.decode(written).body().hashCode());
  }

  @Test
  void writesTheAreaChangeThatTheSchemaRequires() {
    LocationInfo body = LocationInfo.configuration(ConfigScope.FULL);
    body.edit(Location.TRIGGERS)
        .set(Triggers.ANY_RAT_CHANGE, "r")
        .set(Triggers.TRAVELLED_METRES, Trigger.of("t", 5));
    assertWrites("5</TravelledDistance><GeographicalAreaChange/><anyExt>", body);
    assertWrites("<EmergencyTriggeringCriteria><GeographicalAreaChange/></", body);
  }

  @Test
  void writesTheTriggerIdThatTheSchemaRequiresOfAReportedArea() {
    LocationInfo body =
        LocationInfo.report(POINT)
            .set(Location.MBMS_SERVICE_AREA, 7)
            .set(Location.MBSFN_AREA, 8)
            .set(Location.MBS_AREA, "00ABCD");
    assertWrites("<SaId TriggerId=\"\">7<", body);
    assertWrites("<MbsfnAreaId TriggerId=\"\">8<", body);
    assertWrites("<anyExt><NR5GMbsfsaAreaId TriggerId=\"\">00ABCD<", body);
    assertTrue(
        McpttXml.builder().bareValues(true).build().encodeToString(body).contains("<MbmsSaId>7<"));
    String named = XML.encodeToString(body).replace("TriggerId=\"\"", "TriggerId=\"t\"");
    assertWrites("<SaId TriggerId=\"t\">7<", XML.decode(named).body());
    assertNotEquals(body, XML.decode(named).body());
  }

  @ParameterizedTest
  @CsvSource({"'', a", "TriggerId=\"a\", a", "TriggerId=\"own\", own"})
  void thePeriodsOfAnAdaptiveTriggerNeedNoIdOfTheirOwn(String attribute, String id) {
    Section<TriggeringCriteria> triggers =
        triggers(
            configuration(
                "<anyExt><AddaptiveTrigger TriggerId='a'><MinPeriod %s>9</MinPeriod><RRC_INACTIVE_MinDistance %1$s>40</RRC_INACTIVE_MinDistance></AddaptiveTrigger></anyExt>"
                    .formatted(attribute)));
    assertEquals(
        Trigger.of(id, Duration.ofSeconds(9)), triggers.require(Triggers.ADAPTIVE_MIN_PERIOD));
    assertEquals(Trigger.of(id, 40), triggers.require(Triggers.INACTIVE_MIN_METRES));
  }

  @Test
  void aRealTriggerStillNeedsAnIdOfItsOwn() {
    triggers(configuration("<PeriodicReport>9</PeriodicReport>"), "schema.missing");
    triggers(
        configuration(
            "<PeriodicReport TriggerId='a'>9</PeriodicReport><anyExt><AddaptiveTrigger TriggerId='a'/></anyExt>"),
        "rule.trigger-id");
  }

  @Test
  void readsAndWritesFurtherAreasInTheAnyExt() {
    String body =
        areas(
            trigger("ExitSpecificAreaType", "a", POLYGON)
                + "<anyExt>"
                + trigger("ExitSpecificAreaType", "b", ARC)
                + "</anyExt>");
    List<Trigger<Area>> both = List.of(Trigger.of("a", TRIANGLE), Trigger.of("b", SECTOR));
    assertEquals(both, triggers(body).getAll(Triggers.EXIT_AREA));
    LocationInfo made = LocationInfo.configuration(ConfigScope.FULL);
    made.edit(Location.TRIGGERS).setAll(Triggers.ENTER_AREA, both);
    assertWrites("</EnterSpecificAreaType><anyExt><EnterSpecificAreaType TriggerId=\"b\">", made);
  }

  @Test
  void anyOtherSecondTriggerInAnAnyExtStaysThereAndSpoilsNothing() {
    String second = "<anyExt><PeriodicReport TriggerId=\"b\">2</PeriodicReport></anyExt>";
    String body = configuration("<PeriodicReport TriggerId='a'>1</PeriodicReport>" + second);
    assertEquals(
        Trigger.of("a", Duration.ofSeconds(1)),
        triggers(body, "schema.unknown-element").require(Triggers.PERIODIC));
    assertWrites(second, XML.decode(body).body());
  }

  @Test
  void readsAnAreaWithBothShapesOrNone() {
    Shapes both = new Shapes(Optional.of(TRIANGLE), Optional.of(SECTOR));
    Shapes none = new Shapes(Optional.empty(), Optional.empty());
    Section<TriggeringCriteria> triggers =
        triggers(areas(trigger("EnterSpecificAreaType", "a", POLYGON + ARC)), "rule.area");
    assertEquals(both, triggers.require(Triggers.ENTER_SHAPES).value());
    assertEquals(
        List.of(Trigger.of("a", TRIANGLE), Trigger.of("a", SECTOR)),
        triggers.getAll(Triggers.ENTER_AREA));
    triggers = triggers(areas(trigger("EnterSpecificAreaType", "a", "")), "rule.area");
    assertEquals(none, triggers.require(Triggers.ENTER_SHAPES).value());
    assertEquals(List.of(), triggers.getAll(Triggers.ENTER_AREA));
    for (Shapes area : List.of(none, both, Shapes.of(SECTOR), Shapes.of(TRIANGLE))) {
      triggers.set(Triggers.ENTER_SHAPES, Trigger.of("a", area));
      assertEquals(area, triggers.require(Triggers.ENTER_SHAPES).value());
    }
    assertEquals(Set.of(Polygon.class, Arc.class), Set.of(Area.class.getPermittedSubclasses()));
  }

  @Test
  void readsAnAreaInsideAnyAreaChange() {
    Section<TriggeringCriteria> triggers = triggers(areas(trigger("AnyAreaChange", "a", POLYGON)));
    assertEquals("a", triggers.require(Triggers.ANY_AREA_CHANGE));
    assertEquals(List.of(TRIANGLE), triggers.getAll(Triggers.ANY_AREA_CHANGE_AREA));
  }

  @Test
  void noOtherEventTakesAnArea() {
    LocationInfo body = LocationInfo.configuration(ConfigScope.FULL);
    body.edit(Location.TRIGGERS)
        .set(Triggers.ANY_CELL_CHANGE, "c")
        .bound()
        .getCellChange()
        .getAnyCellChange()
        .getGeographicalAreas()
        .add(new dev.mcptt.xml.bind.location.GeographicalArea());
    assertTrue(
        assertThrows(McpttXmlException.class, () -> XML.encode(body))
            .getMessage()
            .contains("<AnyCellChange> has no place for <GeographicalArea>"));
  }

  @ParameterizedTest
  @CsvSource({">3<, >180<", ">179<, >180<", ">179<, >255<"})
  void warnsOfAnAngleCodePast179(String code, String other) {
    triggers(
        areas(trigger("EnterSpecificAreaType", "a", ARC.replace(code, other))),
        "rule.invalid-value");
  }

  @ParameterizedTest
  @CsvSource({
    "-32768, 0, true",
    "-32758, -10, true",
    "-16385, -16383, true",
    "-16384, -16384, true",
    "-25, -25, true",
    "32767, 32767, false"
  })
  void readsADepthInEitherFormAndWarnsThatPeersDisagree(int code, int metres, boolean warns) {
    String sent =
        XML.encodeToString(LocationInfo.report(POINT).set(Location.ALTITUDE, new Altitude(4321)))
            .replace(">4321<", ">" + code + "<");
    assertEquals(
        warns ? List.of(Severity.WARNING) : List.of(),
        XML.validate(sent).stream().map(Finding::severity).toList());
    assertEquals(
        metres, XML.decode(LocationInfo.class, sent).body().require(Location.ALTITUDE).metres());
  }

  @Test
  void writesADepthWithItsTopBit() {
    assertTrue(
        XML.encodeToString(LocationInfo.report(POINT).set(Location.ALTITUDE, new Altitude(-10)))
            .contains(">-32758<"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"longitude", "latitude", "altitude", "CurrentServingEcgi"})
  void warnsOfALocationThatIsPartlyEncrypted(String item) {
    assertEquals(
        List.of("rule.partly-encrypted"),
        codes(
            XML.validate(
                Fixtures.testProtection()
                    .encrypting(List.of(item))
                    .encrypt(Fixtures.named("location-report").body()))));
  }

  @Test
  void reachesAVendorsElementInTheReport() {
    Key<BoundElement, Integer> floor =
        Key.vendor(new QName("urn:example:acme", "floor", "a"), ValueType.INT);
    LocationInfo report = LocationInfo.report(POINT);
    report.edit(Location.REPORT).set(floor, 3);
    assertEquals(3, report.require(floor));
    assertEquals(1, report.unknownElements().size());
    assertWrites(">4</a:floor></anyExt></Report></location-info>", report.set(floor, 4));
    assertEquals(LocationInfo.report(POINT), report.remove(floor));
  }

  @Test
  void aSecondValueInTheAnyExtOfAWrapperIsAConflict() {
    Decoded<LocationInfo> decoded =
        Samples.XML.decode(
            LocationInfo.class,
            "<location-info><Report><CurrentLocation><MbsfnArea type='Normal'><MbsfnAreaId>1</MbsfnAreaId>"
                + "<anyExt><MbsfnAreaId>2</MbsfnAreaId></anyExt></MbsfnArea></CurrentLocation></Report></location-info>");
    assertFalse(decoded.findings().stream().allMatch(Finding::tolerated));
    assertThrows(UnreadableValueException.class, () -> decoded.body().get(Location.MBSFN_AREA));
  }

  @Test
  void anExtensionInsideAFlagIsPassedOverUnlessItHasText() {
    Function<String, Boolean> asked =
        inside ->
            Samples.XML
                .decode(
                    LocationInfo.class,
                    "<location-info xmlns:v='urn:v'><Configuration><NonEmergencyLocationInformation><GeographicalCoordinate>"
                        + inside
                        + "</GeographicalCoordinate></NonEmergencyLocationInformation></Configuration></location-info>")
                .body()
                .require(Location.REQUESTED)
                .require(Requested.POSITION);
    assertTrue(asked.apply("<v:x/>"));
    assertThrows(UnreadableValueException.class, () -> asked.apply("<v:x>false</v:x>"));
  }
}
