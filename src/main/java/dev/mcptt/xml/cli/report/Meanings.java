package dev.mcptt.xml.cli.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.declaration.AttributeDecl;
import dev.mcptt.xml.internal.declaration.Coding;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.value.Altitude;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a value into human terms, by the unit and the coding that its schema gives it. */
final class Meanings {
  private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,100}");

  private Meanings() {}

  /** Returns the words, and adds the JSON fields. */
  static String describe(ElementDecl element, String text, JsonObject json) {
    return describe(
        element.coding,
        element.unit,
        requireNonNull(element.textHolder().type.text).primitive(),
        text,
        json);
  }

  static String describe(AttributeDecl attribute, String text, JsonObject json) {
    return describe(Coding.PLAIN, attribute.unit(), attribute.type().primitive(), text, json);
  }

  private static String describe(
      Coding coding, @Nullable String unit, Primitive type, String text, JsonObject json) {
    json.addProperty("raw", text);
    return switch (coding) {
      case PLAIN ->
          unit == null ? plain(type, text, json) : measure(new BigDecimal(text), unit, json);
      case NUMBER_OR_TEXT ->
          plain(NUMBER.matcher(text).matches() ? Primitive.INTEGER : type, text, json);
      case LATITUDE ->
          degrees(Position.ofCodes(Integer.parseInt(text), 0).latitude(), "north", "south", json);
      case LONGITUDE ->
          degrees(Position.ofCodes(0, Integer.parseInt(text)).longitude(), "east", "west", json);
      case ALTITUDE ->
          measure(BigDecimal.valueOf(Altitude.ofCode(Integer.parseInt(text)).metres()), "m", json);
      case HORIZONTAL_ACCURACY ->
          measure(
              rounded(HorizontalAccuracy.ofCode(Integer.parseInt(text)).metres(), 1), "m", json);
      case VERTICAL_ACCURACY ->
          measure(rounded(VerticalAccuracy.ofCode(Integer.parseInt(text)).metres(), 1), "m", json);
      case OFFSET_ANGLE -> measure(BigDecimal.valueOf(2 * Long.parseLong(text)), "degrees", json);
      case INCLUDED_ANGLE ->
          plain(type, text, json)
              + " ("
              + 2 * (Long.parseLong(text) + 1)
              + " or "
              + 2 * Long.parseLong(text)
              + " degrees, by the peer's convention)";
      case RADIUS ->
          plain(type, text, json) + " (metres or steps of 5 m, by the peer's convention)";
      case ECGI -> {
        Ecgi cell = Ecgi.ofCode(text);
        yield inNetwork(cell, cell.plmn(), "cellId", cell.cellId(), json);
      }
      case NCGI -> {
        Ncgi cell = Ncgi.ofCode(text);
        yield inNetwork(cell, cell.plmn(), "cellId", cell.cellId(), json);
      }
      case TRACKING_AREA -> {
        TrackingArea area = TrackingArea.ofCode(text);
        yield inNetwork(area, area.plmn(), "tac", area.tac(), json);
      }
      case PLMN -> network(Plmn.ofCode(text), object(json));
      case TMGI -> tmgi(Tmgi.ofHex(text), object(json));
      case SERVICE_AREAS ->
          list(ServiceAreas.ofHex(text).codes().stream().map(JsonPrimitive::new).toList(), json);
      case FLOOR_INDICATOR ->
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
      case VELOCITY -> velocity(Velocity.ofHex(text), object(json));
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
