package dev.mcptt.xml.cli.report.geo;

import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.cli.examination.Tally;
import dev.mcptt.xml.cli.examination.Verdict;
import dev.mcptt.xml.cli.input.Origin;
import dev.mcptt.xml.cli.input.Unit;
import dev.mcptt.xml.cli.report.Parties;
import dev.mcptt.xml.cli.report.Report;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.info.ServiceInfo;
import dev.mcptt.xml.internal.secrecy.Secrets;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.value.Altitude;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.Velocity;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints one FeatureCollection of RFC 7946, a feature to a line. */
public final class GeoJsonReport implements Report {
  private static final Gson GSON = new Gson();
  private static final String START = "{\"type\":\"FeatureCollection\",\"features\":[";

  private final Console console;
  private final Arc.Convention convention;
  // Held back until it is known whether a comma follows it.
  private @Nullable JsonObject last;

  public GeoJsonReport(Console console, Arc.Convention convention) {
    this.console = console;
    this.convention = convention;
  }

  @Override
  public void add(Unit unit, List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      verdict.noteErrors(console);
      if (verdict.body() instanceof LocationBody<?> location) {
        PlaceFinder.in(location).forEach(place -> write(place, verdict.origin(), unit, verdicts));
      } else if (verdict.kind() == null
          ? verdict.isBody()
          : verdict.kind().id().endsWith("location-info")) {
        writeLost(verdict.origin(), properties("body", verdict.origin()), "it was refused");
      }
    }
  }

  @Override
  public void finish(Tally tally) {
    console.line(last == null ? START : last.toString());
    console.line("]}");
  }

  private void write(Place place, Origin origin, Unit unit, List<Verdict> verdicts) {
    if (place instanceof Place.Fix fix) {
      write(Outlines.of(fix.position()), ofReport(fix.report(), origin, unit, verdicts));
    } else if (place instanceof Place.Lost lost) {
      writeLost(
          origin,
          lost.isArea()
              ? properties("area", origin)
              : ofReport(lost.owner(), origin, unit, verdicts),
          lost.reason());
    } else if (place instanceof Place.Zone zone) {
      JsonObject properties = ofZone(zone, origin);
      try {
        write(Outlines.of(zone.area(), convention), properties);
      } catch (IllegalArgumentException undrawable) {
        writeLost(origin, properties, String.valueOf(undrawable.getMessage()));
      }
    }
  }

  private void writeLost(Origin origin, JsonObject properties, String reason) {
    String kind = properties.get("kind").getAsString();
    console.note(origin.title() + ": the " + kind + " is not drawn: " + reason);
    properties.addProperty("problem", reason);
    write(null, properties);
  }

  private void write(@Nullable JsonObject geometry, JsonObject properties) {
    console.line(last == null ? START : last + ",");
    last = new JsonObject();
    last.addProperty("type", "Feature");
    last.add("geometry", geometry);
    last.add("properties", properties);
  }

  private static JsonObject properties(String kind, Origin origin) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind);
    json.addProperty("origin", origin.title());
    putText(json, "callId", origin.callId());
    putText(json, "source", origin.seen().source());
    putText(json, "time", origin.seen().time());
    return json;
  }

  private JsonObject ofZone(Place.Zone zone, Origin origin) {
    JsonObject json = properties("area", origin);
    json.addProperty("trigger", zone.trigger());
    putText(json, "triggerId", zone.triggerId());
    json.addProperty("emergency", zone.emergency());
    if (zone.area() instanceof Arc arc) {
      json.addProperty("radiusMetres", arc.radiusMetres(convention));
      json.addProperty("offsetDegrees", arc.offsetDegrees());
      json.addProperty("includedDegrees", arc.includedDegrees(convention));
    }
    return json;
  }

  private static JsonObject ofReport(
      LocationBody<?> report, Origin origin, Unit unit, List<Verdict> verdicts) {
    JsonObject json = properties("position", origin);
    put(json, "user", () -> user(report, unit, verdicts).map(Secrets::masked));
    put(json, "time", () -> report.get(Location.TIMESTAMP).map(String::valueOf));
    put(json, "emergency", () -> Optional.of(report.isEmergency()));
    put(
        json,
        "accuracyMetres",
        () -> report.get(Location.HORIZONTAL_ACCURACY).map(to -> Math.rint(to.metres() * 10) / 10));
    put(json, "altitudeMetres", () -> report.get(Location.ALTITUDE).map(Altitude::metres));
    put(json, "speedKmh", () -> report.get(Location.VELOCITY).map(Velocity::speedKmh));
    put(json, "bearingDegrees", () -> report.get(Location.VELOCITY).map(Velocity::bearingDegrees));
    return json;
  }

  private static Optional<String> user(LocationBody<?> report, Unit unit, List<Verdict> verdicts) {
    Optional<String> user = report.get(Location.REPORTING_URI);
    for (Verdict verdict : verdicts) {
      if (verdict.body() instanceof ServiceInfo info) {
        user = user.or(info::callingUserId);
      }
    }
    SipMessage message = unit.message();
    if (user.isPresent() || message == null) {
      return user;
    }
    return Optional.of(Parties.uri(message, Parties.isResponse(message) ? "To" : "From"))
        .filter(uri -> !uri.isEmpty());
  }

  private static void putText(JsonObject json, String name, String text) {
    if (!text.isEmpty()) {
      json.addProperty(name, text);
    }
  }

  /** An absent value is left out, and one that is encrypted or unreadable is null. */
  private static void put(JsonObject json, String name, Supplier<Optional<?>> value) {
    try {
      value.get().ifPresent(found -> json.add(name, GSON.toJsonTree(found)));
    } catch (UnreadableValueException encryptedOrUnfit) {
      json.add(name, JsonNull.INSTANCE);
    }
  }
}
