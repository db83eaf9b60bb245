package dev.mcptt.xml.internal.display;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.declaration.Coding;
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
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value in human terms, by the unit and the coding that its schema gives it.
 *
 * @param value a class of {@code value}, a number, a boolean or a text
 * @param json the same in maps, lists, numbers, booleans and texts
 */
record Meaning(String words, Object value, Object json, @Nullable String unit) {
  private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,100}");

  static Meaning of(Coding coding, @Nullable String unit, Primitive type, String text) {
    return switch (coding) {
      case PLAIN -> unit == null ? plain(type, text, "") : measure(new BigDecimal(text), unit, "");
      case NUMBER_OR_TEXT ->
          plain(NUMBER.matcher(text).matches() ? Primitive.INTEGER : type, text, "");
      case LATITUDE ->
          degrees(Position.ofCodes(Integer.parseInt(text), 0).latitude(), "north", "south");
      case LONGITUDE ->
          degrees(Position.ofCodes(0, Integer.parseInt(text)).longitude(), "east", "west");
      case ALTITUDE -> metres(Altitude.ofCode(Integer.parseInt(text)).metres(), 0);
      case HORIZONTAL_ACCURACY ->
          metres(HorizontalAccuracy.ofCode(Integer.parseInt(text)).metres(), 1);
      case VERTICAL_ACCURACY -> metres(VerticalAccuracy.ofCode(Integer.parseInt(text)).metres(), 1);
      case OFFSET_ANGLE -> measure(BigDecimal.valueOf(2 * Long.parseLong(text)), "degrees", "");
      case INCLUDED_ANGLE ->
          plain(
              type,
              text,
              " ("
                  + 2 * (Long.parseLong(text) + 1)
                  + " or "
                  + 2 * Long.parseLong(text)
                  + " degrees, by the peer's convention)");
      case RADIUS -> plain(type, text, " (metres or steps of 5 m, by the peer's convention)");
      case ECGI -> {
        Ecgi cell = Ecgi.ofCode(text);
        yield inNetwork(cell, cell.plmn(), "cellId", cell.cellId());
      }
      case NCGI -> {
        Ncgi cell = Ncgi.ofCode(text);
        yield inNetwork(cell, cell.plmn(), "cellId", cell.cellId());
      }
      case TRACKING_AREA -> {
        TrackingArea area = TrackingArea.ofCode(text);
        yield inNetwork(area, area.plmn(), "tac", area.tac());
      }
      case PLMN -> {
        Plmn plmn = Plmn.ofCode(text);
        yield new Meaning(plmn.toString(), plmn, network(plmn), null);
      }
      case TMGI -> tmgi(Tmgi.ofHex(text));
      case SERVICE_AREAS -> {
        ServiceAreas areas = ServiceAreas.ofHex(text);
        yield list(areas, areas.codes(), "");
      }
      case FLOOR_INDICATOR -> {
        FloorIndicator indicator = new FloorIndicator(Integer.parseInt(text));
        yield list(
            indicator,
            indicator.flags().stream()
                .map(flag -> flag.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList(),
            " (" + text + ")");
      }
      case VELOCITY -> velocity(Velocity.ofHex(text));
    };
  }

  private static Meaning plain(Primitive type, String text, String remark) {
    Object value =
        type == Primitive.BOOLEAN
            ? Boolean.valueOf(text)
            : type == Primitive.INTEGER ? new BigDecimal(text) : text;
    return new Meaning(text + remark, value, value, null);
  }

  private static Meaning measure(BigDecimal value, String unit, String remark) {
    return new Meaning(value.toPlainString() + " " + unit + remark, value, value, unit);
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }

  private static Meaning metres(double value, int decimals) {
    return measure(rounded(value, decimals), "m", "");
  }

  private static Meaning degrees(double value, String positive, String negative) {
    return measure(rounded(value, 5), "degrees", " (" + (value < 0 ? negative : positive) + ")");
  }

  private static Map<String, Object> network(Plmn plmn) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("mcc", plmn.mcc());
    json.put("mnc", plmn.mnc());
    return json;
  }

  private static Meaning inNetwork(Object whole, Plmn plmn, String field, long number) {
    Map<String, Object> json = network(plmn);
    json.put(field, number);
    return new Meaning(whole.toString(), whole, json, null);
  }

  private static Meaning tmgi(Tmgi tmgi) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("serviceId", tmgi.serviceId()));
    String network;
    try {
      tmgi.plmn().map(Meaning::network).ifPresent(json::putAll);
      network = tmgi.plmn().map(plmn -> ", " + plmn).orElse("");
    } catch (UnreadableValueException notDecimal) {
      network = ", a network whose digits are not decimal";
    }
    return new Meaning(
        tmgi.hex() + " (service 0x" + tmgi.hex().substring(0, 6) + network + ")", tmgi, json, null);
  }

  private static Meaning list(Object whole, List<?> items, String remark) {
    String words = items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return new Meaning((items.isEmpty() ? "none" : words) + remark, whole, items, null);
  }

  private static Meaning velocity(Velocity velocity) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("bearingDegrees", velocity.bearingDegrees());
    json.put("speedKmh", velocity.speedKmh());
    json.put("verticalSpeedKmh", velocity.verticalSpeedKmh());
    velocity.speedUncertaintyKmh().ifPresent(kmh -> json.put("speedUncertaintyKmh", kmh));
    velocity
        .verticalSpeedUncertaintyKmh()
        .ifPresent(kmh -> json.put("verticalSpeedUncertaintyKmh", kmh));
    return new Meaning(velocity.toString(), velocity, json, null);
  }
}
