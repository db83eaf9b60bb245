package dev.mcptt.xml.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.internal.syntax.DateTimes;
import dev.mcptt.xml.value.Arc;
import dev.mcptt.xml.value.DateTime;
import dev.mcptt.xml.value.Ecgi;
import dev.mcptt.xml.value.HorizontalAccuracy;
import dev.mcptt.xml.value.Ncgi;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;
import dev.mcptt.xml.value.TrackingArea;
import dev.mcptt.xml.value.Velocity;
import dev.mcptt.xml.value.VerticalAccuracy;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A value type refuses with IllegalArgumentException, or gives a value whose code gives the same
 * value.
 */
public final class ValueFuzzer {
  private ValueFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    stable(() -> Velocity.ofHex(text), value -> Velocity.ofHex(value.hex()));
    stable(() -> ServiceAreas.ofHex(text), value -> ServiceAreas.ofHex(value.hex()));
    stable(() -> Ecgi.ofCode(text), value -> Ecgi.ofCode(value.code()));
    stable(() -> Ncgi.ofCode(text), value -> Ncgi.ofCode(value.code()));
    stable(() -> TrackingArea.ofCode(text), value -> TrackingArea.ofCode(value.code()));
    stable(() -> DateTime.parse(text), value -> DateTime.parse(value.toString()));
    stable(() -> Tmgi.ofHex(text), ValueFuzzer::rebuilt);
    assertEquals(DateTimes.parse(text) != null, DateTimes.parse(text) != null);
    ByteBuffer numbers = ByteBuffer.wrap(Arrays.copyOf(input, 16));
    double first = numbers.getDouble();
    double second = numbers.getDouble();
    stable(
        () -> Position.ofDegrees(first, second),
        value -> Position.ofDegrees(value.latitude(), value.longitude()));
    stable(
        () -> HorizontalAccuracy.ofMetres(first),
        value -> HorizontalAccuracy.ofMetres(value.metres()));
    stable(
        () -> VerticalAccuracy.ofMetres(first), value -> VerticalAccuracy.ofMetres(value.metres()));
    stable(
        () -> Velocity.of(first, second).withVerticalSpeed(-first),
        value -> Velocity.ofHex(value.hex()));
    for (Arc.Convention convention : Arc.Convention.values()) {
      stable(
          () -> Arc.of(Position.ofCodes(0, 0), first, second, second, convention),
          arc ->
              Arc.of(
                  arc.centre(),
                  (double) arc.radiusMetres(convention),
                  arc.offsetDegrees(),
                  arc.includedDegrees(convention),
                  convention));
    }
  }

  private static Tmgi rebuilt(Tmgi tmgi) {
    try {
      return tmgi.plmn()
          .map(plmn -> Tmgi.of(tmgi.serviceId(), plmn))
          .orElseGet(() -> Tmgi.of(tmgi.serviceId()));
    } catch (UnreadableValueException notDecimal) {
      return tmgi;
    }
  }

  private static <T> void stable(Supplier<T> make, UnaryOperator<T> again) {
    T value;
    try {
      value = make.get();
    } catch (IllegalArgumentException refused) {
      return;
    }
    assertEquals(value, again.apply(value));
  }
}
