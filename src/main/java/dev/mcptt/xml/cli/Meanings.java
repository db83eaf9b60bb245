package dev.mcptt.xml.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.model.Primitive;
import dev.mcptt.xml.value.Ecgi;
import dev.mcptt.xml.value.FloorIndicator;
import dev.mcptt.xml.value.HorizontalAccuracy;
import dev.mcptt.xml.value.Ncgi;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;
import dev.mcptt.xml.value.TrackingArea;
import dev.mcptt.xml.value.Velocity;
import dev.mcptt.xml.value.VerticalAccuracy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts the value of an element into human terms. */
final class Meanings {
  private Meanings() {}

  /** Returns the words, and adds the JSON fields. */
  static String describe(String name, Primitive type, String text, JsonObject json) {
    json.addProperty("raw", text);
    return switch (name) {
      case "latitude" ->
          degrees(Position.ofCodes(Integer.parseInt(text), 0).latitude(), "north", "south", json);
      case "longitude" ->
          degrees(Position.ofCodes(0, Integer.parseInt(text)).longitude(), "east", "west", json);
      case "horizontalaccuracy" ->
          measure(
              rounded(HorizontalAccuracy.ofCode(Integer.parseInt(text)).metres(), 1), "m", json);
      case "verticalaccuracy" ->
          measure(rounded(VerticalAccuracy.ofCode(Integer.parseInt(text)).metres(), 1), "m", json);
      case "altitude", "TravelledDistance", "MinDistance", "RRC_INACTIVE_MinDistance" ->
          measure(new BigDecimal(text), "m", json);
      case "minimumIntervalLength",
          "PeriodicReport",
          "MinPeriod",
          "PersistencePeriod",
          "AdditionalTime",
          "RRC_INACTIVE_MinPeriod",
          "RRC_INACTIVE_PersistencePeriod",
          "RRC_INACTIVE_AdditionalTime" ->
          measure(new BigDecimal(text), "s", json);
      case "OffsetAngle" -> measure(BigDecimal.valueOf(2 * Long.parseLong(text)), "degrees", json);
      case "IncludedAngle" ->
          plain(type, text, json)
              + " ("
              + 2 * (Long.parseLong(text) + 1)
              + " or "
              + 2 * Long.parseLong(text)
              + " degrees, by the peer's convention)";
      case "Radius" ->
          plain(type, text, json) + " (metres or steps of 5 m, by the peer's convention)";
      case "CurrentServingEcgi", "NeighbouringEcgi", "EnterSpecificCell", "ExitSpecificCell" -> {
        Ecgi cell = Ecgi.ofCode(text);
        yield inNetwork(cell, cell.plmn(), "cellId", cell.cellId(), json);
      }
      case "CurrentServingNcgi",
          "CL_NeighbouringNcgi",
          "EnterSpecificNRCell",
          "ExitSpecificNRCell" -> {
        Ncgi cell = Ncgi.ofCode(text);
        yield inNetwork(cell, cell.plmn(), "cellId", cell.cellId(), json);
      }
      case "EnterSpecificTrackingArea", "ExitSpecificTrackingArea" -> {
        TrackingArea area = TrackingArea.ofCode(text);
        yield inNetwork(area, area.plmn(), "tac", area.tac(), json);
      }
      case "EnterSpecificPlmn", "ExitSpecificPlmn", "PlmnId" ->
          network(Plmn.ofCode(text), object(json));
      case "TMGI", "suspended-TMGI", "other-TMGI", "Alternative-TMGI-id" ->
          tmgi(Tmgi.ofHex(text), object(json));
      case "mbms-service-area-id" ->
          list(ServiceAreas.ofHex(text).codes().stream().map(JsonPrimitive::new).toList(), json);
      case "floor-indicator" ->
          list(
                  new FloorIndicator(Integer.parseInt(text))
                      .flags().stream()
                          .map(
                              flag ->
                                  new JsonPrimitive(
                                      flag.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                          .toList(),
                  json)
              + " ("
              + text
              + ")";
      case "CL_BearingAndSpeed" -> velocity(Velocity.ofHex(text), object(json));
      default -> plain(type, text, json);
    };
  }

  private static String plain(Primitive type, String text, JsonObject json) {
    json.add(
        "value",
        type == Primitive.BOOLEAN
            ? new JsonPrimitive(Boolean.valueOf(text))
            : type == Primitive.INTEGER
                ? new JsonPrimitive(new BigInteger(text))
                : new JsonPrimitive(text));
    return text;
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }

  private static String measure(BigDecimal value, String unit, JsonObject json) {
    json.addProperty("value", value);
    json.addProperty("unit", unit);
    return value.toPlainString() + " " + unit;
  }

  private static String degrees(double value, String positive, String negative, JsonObject json) {
    return measure(rounded(value, 5), "degrees", json)
        + " ("
        + (value < 0 ? negative : positive)
        + ")";
  }

  private static JsonObject object(JsonObject json) {
    JsonObject value = new JsonObject();
    json.add("value", value);
    return value;
  }

  private static String network(Plmn plmn, JsonObject value) {
    value.addProperty("mcc", plmn.mcc());
    value.addProperty("mnc", plmn.mnc());
    return plmn.toString();
  }

  private static String inNetwork(
      Object whole, Plmn plmn, String field, long number, JsonObject json) {
    JsonObject value = object(json);
    network(plmn, value);
    value.addProperty(field, number);
    return whole.toString();
  }

  private static String tmgi(Tmgi tmgi, JsonObject value) {
    value.addProperty("serviceId", tmgi.serviceId());
    String service = tmgi.hex() + " (service 0x" + tmgi.hex().substring(0, 6);
    try {
      return service + tmgi.plmn().map(plmn -> ", " + network(plmn, value)).orElse("") + ")";
    } catch (UnreadableValueException notDecimal) {
      return service + ", a network whose digits are not decimal)";
    }
  }

  private static String list(List<JsonPrimitive> items, JsonObject json) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    json.add("value", array);
    return items.isEmpty()
        ? "none"
        : items.stream().map(JsonPrimitive::getAsString).collect(Collectors.joining(", "));
  }

  private static String velocity(Velocity velocity, JsonObject value) {
    value.addProperty("bearingDegrees", velocity.bearingDegrees());
    value.addProperty("speedKmh", velocity.speedKmh());
    value.addProperty("verticalSpeedKmh", velocity.verticalSpeedKmh());
    velocity.speedUncertaintyKmh().ifPresent(kmh -> value.addProperty("speedUncertaintyKmh", kmh));
    velocity
        .verticalSpeedUncertaintyKmh()
        .ifPresent(kmh -> value.addProperty("verticalSpeedUncertaintyKmh", kmh));
    return velocity.toString();
  }
}
