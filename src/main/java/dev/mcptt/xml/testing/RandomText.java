package dev.mcptt.xml.testing;

import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Tmgi;
import dev.mcptt.xml.value.Velocity;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Random text that fits a type. */
final class RandomText {
  private static final List<String> WORDS =
      List.of(
          "engine",
          "Wache S\u00FCd",
          "a & b",
          "<ladder>",
          "\"quoted\"",
          "\u6D88\u9632",
          "\uD83D\uDE92",
          "line\nbreak",
          "]]>");
  private static final Pattern DIGIT = Pattern.compile("#");
  private static final int ATTEMPTS = 1000;

  private final Xsd xsd;
  private final Random random;
  private int serial;

  RandomText(Xsd xsd, Random random) {
    this.xsd = xsd;
    this.random = random;
  }

  /** Free text is never given twice, so that it can serve as an ID. */
  String of(String type) {
    return xsd.global("simpleType", type)
        .map(
            named ->
                restricted(Xsd.children(named, "restriction").get(0), Xsd.hint(named, "sample")))
        .orElseGet(() -> builtIn(type));
  }

  private String restricted(Element restriction, String sample) {
    List<String> values = facets(restriction, "enumeration");
    List<String> patterns = facets(restriction, "pattern");
    if (!values.isEmpty()) {
      return pick(values);
    }
    if (!patterns.isEmpty()) {
      return Stream.generate(
              () ->
                  sample.isEmpty()
                      ? patterned()
                      : DIGIT.matcher(sample).replaceAll(any -> digits(1, 10)))
          .limit(ATTEMPTS)
          .filter(text -> text.matches(patterns.get(0)))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("no random text fits " + patterns));
    }
    return number(
        Long.parseLong(facets(restriction, "minInclusive").get(0)),
        facets(restriction, "maxInclusive").stream()
            .mapToLong(Long::parseLong)
            .findFirst()
            .orElse(Integer.MAX_VALUE));
  }

  private static List<String> facets(Element restriction, String name) {
    return Xsd.children(restriction, name).stream()
        .map(facet -> facet.getAttribute("value"))
        .toList();
  }

  private String builtIn(String type) {
    return switch (type) {
      case "xs:string" -> pick(WORDS) + " " + ++serial;
      case "xs:token" -> "192.0.2." + random.nextInt(256);
      case "xs:anyURI" -> "sip:unit-" + ++serial + "@fire.example";
      case "xs:boolean" -> String.valueOf(random.nextBoolean());
      case "xs:integer", "xs:nonNegativeInteger" -> number(0, Integer.MAX_VALUE);
      case "xs:decimal" -> number(0, 999) + "." + digits(2, 10);
      case "xs:positiveInteger" -> number(1, Integer.MAX_VALUE);
      case "xs:unsignedByte" -> number(0, 255);
      case "xs:unsignedShort" -> number(0, 0xFFFF);
      case "xs:duration" -> "PT" + number(0, 86_400) + pick(List.of("S", ".5S"));
      case "xs:unsignedInt", "xs:unsignedLong" -> number(0, 0xFFFFFFFFL);
      case "xs:hexBinary" -> digits(4, 16);
      case "xs:base64Binary" ->
          Base64.getEncoder().encodeToString(HexFormat.of().parseHex(digits(64, 16)));
      case "xs:dateTime" ->
          Instant.ofEpochSecond(1_700_000_000L + random.nextInt(200_000_000)).toString();
      default -> throw new IllegalStateException("the generator does not know " + type);
    };
  }

  /** One of the shapes that the schemas' patterns have; the caller keeps the first that fits. */
  private String patterned() {
    return switch (random.nextInt(5)) {
      case 0 -> digits(6, 10) + digits(pick(List.of(0, 16, 28, 36)), 2);
      case 1 -> digits(pick(List.of(4, 6)), 16);
      case 2 ->
          Velocity.of(random.nextInt(360), random.nextInt(300))
              .withVerticalSpeed(random.nextInt(21) - 10)
              .hex();
      case 3 ->
          Tmgi.of(
                  random.nextInt(1 << 24),
                  new Plmn(digits(3, 10), digits(2 + random.nextInt(2), 10)))
              .hex();
      default ->
          random.nextBoolean() ? "0." + digits(3, 10) : "call-" + ++serial + ";from-tag;to-tag";
    };
  }

  /** Often a bound, since that is where readers fail. */
  private String number(long min, long max) {
    return Long.toString(
        random.nextInt(4) == 0
            ? (random.nextBoolean() ? min : max)
            : min + random.nextLong(max - min + 1));
  }

  private String digits(int count, int radix) {
    return random
        .ints(count, 0, radix)
        .mapToObj(digit -> Integer.toString(digit, radix))
        .collect(Collectors.joining())
        .toUpperCase(Locale.ROOT);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
