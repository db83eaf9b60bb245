package dev.mcptt.xml.cli.report.geo;

import static dev.mcptt.xml.cli.Traces.fixture;
import static dev.mcptt.xml.cli.Traces.octets;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.cli.report.html.HtmlReportTest;
import dev.mcptt.xml.location.ConfigScope;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.location.Triggers;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Polygon;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.Trigger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  private static final double METRES_PER_DEGREE = 111_195;

  private static List<JsonObject> features(Run run) {
    JsonObject collection = JsonParser.parseString(run.out()).getAsJsonObject();
    assertEquals("FeatureCollection", collection.get("type").getAsString());
    return collection.getAsJsonArray("features").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static Run show(String input, String arcs) {
    return Run.withInput(octets(input), "show", "--format=geojson", "--arcs", arcs, "-");
  }

  private static List<JsonObject> features(String input) {
    return features(show(input, "metres"));
  }

  private static String configuring(Area... areas) {
    LocationInfo body = LocationInfo.configuration(ConfigScope.FULL);
    for (int i = 0; i < areas.length; i++) {
      body.edit(Location.TRIGGERS).add(Triggers.ENTER_AREA, Trigger.of("t" + i, areas[i]));
    }
    return new String(Samples.XML.encode(body), UTF_8);
  }

  private static Position at(double latitude, double longitude) {
    return Position.ofDegrees(latitude, longitude);
  }

  /** In square degrees, and negative if clockwise. The rings must be closed and on the map. */
  private static double[] areas(JsonObject feature) {
    JsonObject geometry = feature.getAsJsonObject("geometry");
    String coordinates = geometry.get("coordinates").toString();
    boolean single = geometry.get("type").getAsString().equals("Polygon");
    return Arrays.stream(
            new Gson()
                .fromJson(single ? "[" + coordinates + "]" : coordinates, double[][][][].class))
        .map(polygon -> polygon[0])
        .mapToDouble(
            ring -> {
              assertTrue(Arrays.equals(ring[0], ring[ring.length - 1]));
              double twice = 0;
              for (int i = 1; i < ring.length; i++) {
                assertTrue(Math.abs(ring[i][0]) <= 180 && Math.abs(ring[i][1]) <= 90);
                twice += ring[i - 1][0] * ring[i][1] - ring[i][0] * ring[i - 1][1];
              }
              return twice / 2;
            })
        .sorted()
        .toArray();
  }

  @Test
  void aReportIsAPointWithItsProperties() {
    JsonObject point = features(Run.of("show", "--format=geojson", HtmlReportTest.EXAMPLE)).get(1);
    assertEquals(
        JsonParser.parseString("{type: Point, coordinates: [12.6012, 55.707105]}"),
        point.get("geometry"));
    point.getAsJsonObject("properties").remove("origin");
    assertEquals(
        JsonParser.parseString(
            """
            {kind: position, callId: 'call-88@192.0.2.7', source: '192.0.2.7:5060',
             time: '2026-03-12T09:41:17.402', user: 'sip:engine-7@fire.example', emergency: true,
             accuracyMetres: 28, speedKmh: 72, bearingDegrees: 45}"""),
        point.get("properties"));
  }

  @Test
  void inputWithoutPlacesGivesAnEmptyCollection() {
    assertEquals(List.of(), features(fixture("emergency-call")));
  }

  @Test
  void whatCannotBeReadIsReportedAndNotDrawn() {
    for (String input :
        List.of(
            fixture("location-report-encrypted"),
            fixture("latitude-in-degrees"),
            fixture("location-report").replace("</Report>", ""),
            configuring(new Arc(at(1, 1), 0, 0, 10)))) {
      Run run = show(input, "metres");
      JsonObject feature = features(run).get(0);
      assertTrue(feature.get("geometry").isJsonNull(), input);
      assertTrue(feature.getAsJsonObject("properties").has("problem"));
      assertTrue(run.err().contains("is not drawn"));
    }
  }

  @Test
  void anUnreadableEmergencyIsNullAndNotFalse() {
    JsonObject point =
        features(fixture("location-emergency-report").replace("\"Emergency", "\"x")).get(0);
    assertTrue(point.getAsJsonObject("properties").get("emergency").isJsonNull());
  }

  @Test
  void oneUnreadableAreaDoesNotHideAnother() {
    Polygon triangle = Polygon.of(at(0, 0), at(1, 0), at(0, 1));
    List<JsonObject> both =
        features(configuring(triangle, triangle).replaceFirst("threebytes>0<", "threebytes>x<"));
    assertTrue(both.get(0).get("geometry").isJsonNull());
    assertEquals(0.5, areas(both.get(1))[0], 1e-4);
  }

  @Test
  void anAreaIsCutAtTheAntimeridian() {
    // A U that opens to the east, so that its two ends are beyond the line.
    Polygon concave =
        Polygon.of(
            at(0, 178),
            at(3, 178),
            at(3, -179),
            at(2, -179),
            at(2, 179),
            at(1, 179),
            at(1, -179),
            at(0, -179));
    assertEquals(
        List.of(1L, 1L, 5L),
        Arrays.stream(areas(features(configuring(concave)).get(0))).mapToObj(Math::round).toList());
    Arc circle = Arc.of(at(0, 179.99999), METRES_PER_DEGREE, 0, 360, Arc.Convention.METRES);
    double[] halves = areas(features(configuring(circle)).get(0));
    assertEquals(Math.PI / 2, halves[0], 0.01);
    assertEquals(Math.PI / 2, halves[1], 0.01);
  }

  @Test
  void aCircleRoundAPoleClosesOverIt() {
    Arc cap = Arc.of(at(-89.9999, 20), METRES_PER_DEGREE, 0, 360, Arc.Convention.METRES);
    assertEquals(360, Arrays.stream(areas(features(configuring(cap)).get(0))).sum(), 1);
  }

  @Test
  void anArcStartsClockwiseFromNorthAndFollowsTheConvention() {
    String quarter =
        configuring(Arc.of(at(0, 0), METRES_PER_DEGREE, 90, 90, Arc.Convention.METRES));
    JsonObject sector = features(quarter).get(0);
    assertEquals(Math.PI / 4, areas(sector)[0], 0.001);
    JsonElement rings = sector.getAsJsonObject("geometry").get("coordinates");
    for (double[] point : new Gson().fromJson(rings, double[][][].class)[0]) {
      assertTrue(point[0] > -0.001 && point[1] < 0.001, "south-east of the centre");
    }
    assertEquals(
        25 * Math.PI * 88 / 360,
        areas(features(show(quarter, "five-metre-steps")).get(0))[0],
        0.05);
  }
}
