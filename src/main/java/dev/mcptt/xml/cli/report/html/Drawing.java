package dev.mcptt.xml.cli.report.html;

import static dev.mcptt.xml.cli.report.Headline.cut;
import static dev.mcptt.xml.cli.report.html.Markup.badge;
import static dev.mcptt.xml.cli.report.html.Markup.number;
import static j2html.TagCreator.b;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.text;

import dev.mcptt.xml.cli.report.geo.Globe;
import dev.mcptt.xml.cli.report.geo.Place;
import dev.mcptt.xml.cli.report.geo.PlaceFinder;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Polygon;
import dev.mcptt.xml.value.Position;
import j2html.tags.DomContent;
import j2html.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A position or an area to scale, north up, as SVG. */
final class Drawing {
  // The picture is 160 units wide, and what it shows takes this many in the middle.
  private static final double SPAN = 100;
  private static final Coordinate CENTRE = new Coordinate(0, 0);

  private final List<DomContent> shapes = new ArrayList<>();
  private final List<String> facts = new ArrayList<>();
  private Coordinate middle = CENTRE;
  private double unitsPerMetre = 1;

  private Drawing() {}

  static DomContent of(Place place) {
    if (place instanceof Place.Lost lost) {
      return p(
          badge("? " + (lost.isArea() ? "area" : "position") + " unknown", "doubt"),
          text(lost.reason()));
    }
    return place instanceof Place.Fix fix
        ? new Drawing().fix(fix)
        : new Drawing().zone((Place.Zone) place);
  }

  private DomContent fix(Place.Fix fix) {
    facts.add(degrees(fix.position()));
    PlaceFinder.ifReadable(() -> fix.report().get(Location.HORIZONTAL_ACCURACY))
        .ifPresentOrElse(
            accuracy -> {
              facts.add("within " + accuracy);
              double metres = accuracy.metres();
              fit(List.of(new Coordinate(-metres, -metres), new Coordinate(metres, metres)));
              shapes.add(circle(CENTRE, metres * unitsPerMetre, "area"));
            },
            () -> facts.add("accuracy unknown"));
    PlaceFinder.ifReadable(() -> fix.report().get(Location.VELOCITY))
        .ifPresent(
            velocity -> {
              facts.add("heading " + velocity.bearingDegrees() + "°");
              facts.add(velocity.speedKmh() + " km/h");
              shapes.add(
                  path("M0 0V-40M-5 -31L0 -41L5 -31", "heading")
                      .attr("transform", "rotate(" + velocity.bearingDegrees() + ")"));
            });
    shapes.add(circle(CENTRE, 3.5, "dot"));
    return framed("Position");
  }

  private DomContent zone(Place.Zone zone) {
    if (zone.area() instanceof Arc arc) {
      sector(arc);
    } else if (zone.area() instanceof Polygon polygon) {
      Position first = polygon.corners().get(0);
      List<Coordinate> corners =
          polygon.corners().stream().map(corner -> Globe.toMetres(first, corner)).toList();
      fit(corners);
      outline(corners, "area");
      facts.add(corners.size() + " corners; the dot is the first, at " + degrees(first));
    }
    shapes.add(circle(CENTRE, 3.5, "dot"));
    return framed(
        (zone.emergency() ? "Emergency trigger " : "Trigger ")
            + cut(zone.triggerId(), 80)
            + " ("
            + zone.trigger()
            + ")");
  }

  /** Peers disagree on the radius, so both readings are drawn. */
  private void sector(Arc arc) {
    List<Arc.Convention> readings = List.of(Arc.Convention.METRES, Arc.Convention.FIVE_METRE_STEPS);
    facts.add("sector from " + arc.offsetDegrees() + "° around " + degrees(arc.centre()));
    List<Coordinate> all = new ArrayList<>();
    for (Arc.Convention convention : readings) {
      all.addAll(Globe.edge(arc, convention));
    }
    fit(all);
    for (Arc.Convention convention : readings) {
      boolean solid = convention == Arc.Convention.METRES;
      outline(Globe.edge(arc, convention), solid ? "area" : "other");
      facts.add(
          (solid ? "solid, if the peer means metres: " : "dashed, if it means steps of 5 m: ")
              + length((double) arc.radiusMetres(convention))
              + ", "
              + arc.includedDegrees(convention)
              + "° wide");
    }
  }

  /** Sets the scale, and draws a bar of a round length for it. */
  private void fit(List<Coordinate> points) {
    Envelope extent = new Envelope(CENTRE);
    points.forEach(extent::expandToInclude);
    double metres = Math.max(1, extent.maxExtent());
    middle = extent.centre();
    unitsPerMetre = SPAN / metres;
    double power = Math.pow(10, Math.floor(Math.log10(metres * 0.7)));
    double bar =
        DoubleStream.of(5, 2)
            .map(n -> n * power)
            .filter(n -> n <= metres * 0.7)
            .max()
            .orElse(power);
    shapes.add(path("M-72 68v4h" + units(bar * unitsPerMetre) + "v-4", "rule"));
    shapes.add(label(-72, 64, length(bar)));
  }

  private void outline(List<Coordinate> points, String style) {
    shapes.add(
        path(
            points.stream()
                .map(point -> x(point) + " " + y(point))
                .collect(Collectors.joining("L", "M", "Z")),
            style));
  }

  private DomContent framed(String title) {
    return figure(
        tag("svg")
            .attr("viewBox", "-80 -80 160 160")
            .attr("role", "img")
            .attr("aria-label", title)
            .with(shapes)
            .with(path("M69 -54V-72M66 -66L69 -73L72 -66", "rule"), label(55, -58, "N")),
        figcaption(b(title), each(facts, fact -> span(fact))));
  }

  private DomContent circle(Coordinate at, double radius, String style) {
    return tag("circle")
        .attr("cx", x(at))
        .attr("cy", y(at))
        .attr("r", units(radius))
        .withClass(style);
  }

  private static Tag<?> path(String data, String style) {
    return tag("path").attr("d", data).withClass(style);
  }

  private static DomContent label(int x, int y, String words) {
    return tag("text").attr("x", x).attr("y", y).withText(words);
  }

  private String x(Coordinate point) {
    return units((point.x - middle.x) * unitsPerMetre);
  }

  private String y(Coordinate point) {
    return units((middle.y - point.y) * unitsPerMetre);
  }

  private static String units(double value) {
    return String.valueOf(Math.rint(value * 10) / 10);
  }

  private static String length(double metres) {
    if (metres < 1) {
      return units(metres) + " m";
    }
    long whole = Math.round(metres);
    return whole % 1000 == 0 ? number(whole / 1000) + " km" : number(whole) + " m";
  }

  private static String degrees(Position at) {
    return String.format(
        Locale.ROOT,
        "%.5f° %s, %.5f° %s",
        Math.abs(at.latitude()),
        at.latitude() < 0 ? "S" : "N",
        Math.abs(at.longitude()),
        at.longitude() < 0 ? "W" : "E");
  }
}
