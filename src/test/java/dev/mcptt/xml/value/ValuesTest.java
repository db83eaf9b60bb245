package dev.mcptt.xml.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mcptt.xml.mbms.Mbms;
import dev.mcptt.xml.mbms.MbmsUsageInfo;
import dev.mcptt.xml.testing.Fixtures;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "48.8584,2.2945,4553932,106931",
    "-33.8568,151.2153,11544290,7047143",
    "40.6892,-74.0445,3792508,13326492",
    "-22.9519,-43.2105,10527880,14763460",
    "90,180,8388607,8388608",
    "-90,-180,16777215,8388608",
    "-0.000001,-0.000001,8388608,16777215",
    "0,0,0,0"
  })
  void codesPositions(double latitude, double longitude, int latitudeCode, int longitudeCode) {
    Position position = Position.ofDegrees(latitude, longitude);
    assertEquals(
        List.of(latitudeCode, longitudeCode),
        List.of(position.latitudeCode(), position.longitudeCode()));
    assertEquals(latitude, position.latitude(), 0.6e-5);
    assertEquals(longitude == 180 ? -180 : longitude, position.longitude(), 1.1e-5);
    assertEquals(position, Position.ofDegrees(position.latitude(), position.longitude()));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0",
    "1,1.00,1.125",
    "10,15.94,12.60",
    "40,442.59,75.83",
    "127,1806627.48,990.48"
  })
  void codesAccuracies(int code, double horizontal, double vertical) {
    assertEquals(horizontal, HorizontalAccuracy.ofCode(code).metres(), 0.006);
    assertEquals(vertical, VerticalAccuracy.ofCode(code).metres(), 0.006);
    assertEquals(
        code, HorizontalAccuracy.ofMetres(HorizontalAccuracy.ofCode(code).metres()).code());
  }

  @Test
  void anAccuracyNeverClaimsTooMuch() {
    assertEquals(
        List.of(10, 1),
        List.of(HorizontalAccuracy.ofMetres(15).code(), VerticalAccuracy.ofMetres(1.125).code()));
  }

  @Test
  void codesVelocities() {
    assertEquals(
        "330E00640502FF",
        Velocity.of(270.9, 99.6).withVerticalSpeed(-5).withSpeedUncertainty(2).hex());
    assertEquals("305A003200FFFF", Velocity.of(90, 50).hex());
    assertEquals(
        "bearing 270 degrees, 100 km/h +/- 2, vertical -5 km/h",
        Velocity.ofHex("330e00640502ff").toString());
    assertEquals(0, Velocity.of(360, 0).bearingDegrees());
  }

  @Test
  void codesArcsByEitherConvention() {
    Position centre = Position.ofDegrees(0, 0);
    assertEquals(
        new Arc(centre, 1000, 45, 29), Arc.of(centre, 1000, 90, 60, Arc.Convention.METRES));
    Arc arc = Arc.of(centre, 1000, 90, 60, Arc.Convention.FIVE_METRE_STEPS);
    assertEquals(new Arc(centre, 200, 45, 30), arc);
    assertEquals(
        List.of(1000L, 90, 60, 62),
        List.of(
            arc.radiusMetres(Arc.Convention.FIVE_METRE_STEPS),
            arc.offsetDegrees(),
            arc.includedDegrees(Arc.Convention.FIVE_METRE_STEPS),
            arc.includedDegrees(Arc.Convention.METRES)));
  }

  @Test
  void codesCellsAndNetworks() {
    Plmn plmn = new Plmn("262", "01");
    assertEquals("2620010001101000101101000000000001", new Ecgi(plmn, 0x1A2D001).code());
    assertEquals(
        new Ncgi(plmn, 0x123456789L), Ncgi.ofCode("262001000100100011010001010110011110001001"));
    assertEquals("2620010001001000110100", new TrackingArea(plmn, 0x1234).code());
    assertEquals("01", Plmn.ofCode(plmn.code()).mnc());
  }

  @Test
  void codesBearers() {
    assertEquals("00000102F839", Tmgi.of(1, new Plmn("208", "93")).hex());
    assertEquals("A1B2C3130014", Tmgi.of(0xA1B2C3, new Plmn("310", "410")).hex());
    assertEquals("MCC 310 MNC 410", Tmgi.ofHex("a1b2c3130014").plmn().orElseThrow().toString());
    assertEquals("93", Tmgi.ofHex("00000102F839").plmn().orElseThrow().mnc());
    assertEquals(Optional.empty(), Tmgi.ofHex("000001").plmn());
    assertEquals(ServiceAreas.of(1, 258), ServiceAreas.ofHex("0100010102"));
    assertEquals("0100010102", ServiceAreas.of(1, 258).hex());
    assertEquals(
        ServiceAreas.of(17, 18),
        Fixtures.named("bare-service-areas")
            .body(MbmsUsageInfo.class)
            .announcements()
            .get(0)
            .require(Mbms.SERVICE_AREAS));
  }

  @Test
  void codesFloorFlags() {
    assertEquals(
        33792,
        FloorIndicator.of(FloorIndicator.Flag.NORMAL_CALL, FloorIndicator.Flag.QUEUEING_SUPPORTED)
            .bits());
    assertEquals(
        List.of(FloorIndicator.Flag.EMERGENCY_CALL, FloorIndicator.Flag.QUEUEING_SUPPORTED),
        new FloorIndicator(5120).flags());
  }

  @Test
  void aTimeWithoutAnOffsetIsNoInstant() {
    assertEquals(Optional.empty(), DateTime.parse("2026-03-01T14:30:00").instant());
    assertEquals(
        Optional.of(Instant.parse("2026-03-01T12:30:00.25Z")),
        DateTime.parse("2026-03-01T14:30:00.25+02:00").instant());
    assertEquals(
        "2026-03-01T14:30:00Z", DateTime.of(Instant.parse("2026-03-01T14:30:00Z")).toString());
  }

  @Test
  void refusesWhatIsOutOfRange() {
    Plmn plmn = new Plmn("262", "01");
    Stream.<Supplier<Object>>of(
            () -> Position.ofDegrees(90.1, 0),
            () -> Position.ofDegrees(0, Double.NaN),
            () -> Position.ofCodes(1 << 24, 0),
            () -> Altitude.ofMetres(32768),
            () -> HorizontalAccuracy.ofMetres(-1),
            () -> VerticalAccuracy.ofMetres(991),
            () -> Velocity.of(361, 0),
            () -> Velocity.ofHex("105A003200FFFF"),
            () -> new Ecgi(plmn, 1 << 28),
            () -> new Plmn("26", "01"),
            () -> Tmgi.ofHex("0001"),
            () -> ServiceAreas.ofHex("020001"),
            () -> Polygon.of(Position.ofCodes(0, 0)),
            () -> new FloorIndicator(65536))
        .forEach(value -> assertThrows(IllegalArgumentException.class, value::get));
  }
}
