package dev.mcptt.xml.internal.syntax;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lexical form of xs:duration, as far as it gives a length of time. */
public final class Durations {
  private static final Pattern FORM =
      Pattern.compile(
          "P(?=.)(?:0+Y)?(?:0+M)?(?:(\\d+)D)?(T(?=.)(?:\\d+H)?(?:\\d+M)?(?:\\d+(?:\\.\\d+)?S)?)?");

  private Durations() {}

  public static @Nullable Duration parse(String text) {
    Matcher form = FORM.matcher(text);
    try {
      return form.matches() ? Duration.parse(form.replaceFirst("P0$1D$2")) : null;
    } catch (DateTimeParseException tooLongOrTooFine) {
      return null;
    }
  }

  /** In seconds alone, as TS 24.484 8.4.2.6 wants it. */
  public static String format(Duration duration) {
    BigDecimal fraction = BigDecimal.valueOf(duration.toNanosPart(), 9).stripTrailingZeros();
    return "PT" + fraction.add(BigDecimal.valueOf(duration.toSeconds())).toPlainString() + "S";
  }
}
