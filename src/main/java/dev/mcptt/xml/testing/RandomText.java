package dev.mcptt.xml.testing;

import dev.mcptt.xml.internal.model.SimpleType;
import dev.mcptt.xml.value.DateTime;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Tmgi;
import dev.mcptt.xml.value.Velocity;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
  private static final int ATTEMPTS = 1000;

  private final Random random;
  private int serial;

  RandomText(Random random) {
    this.random = random;
  }

  /** Free text is never given twice, so that it can serve as an ID. */
  String of(SimpleType type, @Nullable SimpleType prose) {
    SimpleType narrowest = prose != null ? prose : type;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      String text = candidate(narrowest);
      if (text.equals(type.canonical(text)) && text.equals(narrowest.canonical(text))) {
        return text;
      }
    }
    throw new IllegalStateException("no random text fits " + narrowest.expected());
  }

  private String candidate(SimpleType type) {
    if (!type.values().isEmpty()) {
      return pick(type.values());
    }
    if (type.pattern() != null) {
      return patterned();
    }
    return switch (type.primitive()) {
      case STRING -> pick(WORDS) + " " + ++serial;
      case TOKEN -> "192.0.2." + random.nextInt(256);
      case URI -> "sip:unit-" + ++serial + "@fire.example";
      case BOOLEAN -> String.valueOf(random.nextBoolean());
      case INTEGER -> number(type);
      case DECIMAL -> "0." + digits(2, 10);
      case HEX -> digits(4, 16);
      case BASE64 -> Base64.getEncoder().encodeToString(HexFormat.of().parseHex(digits(64, 16)));
      case DATE_TIME ->
          DateTime.of(Instant.ofEpochSecond(1_700_000_000L + random.nextInt(200_000_000)))
              .toString();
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
  private String number(SimpleType type) {
    long min = type.min() == null ? 0 : type.min().longValue();
    long max =
        type.max() == null
            ? Integer.MAX_VALUE
            : type.max().min(BigInteger.valueOf(0xFFFFFFFFL)).longValue();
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
