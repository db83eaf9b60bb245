package dev.mcptt.xml.internal.syntax;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lexical form of xs:dateTime. */
public final class DateTimes {
  private static final Pattern FORM =
      Pattern.compile(
          "(-?(?!0000)(?:[1-9][0-9]{4,8}|[0-9]{4}))-([0-9]{2})-([0-9]{2})T([0-9]{2}):([0-9]{2}):([0-9]{2})"
              + "(?:\\.([0-9]+))?(Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?");

  private DateTimes() {}

  /** A date and time, and its offset from UTC if the text gives one. */
  public record Parsed(LocalDateTime local, @Nullable ZoneOffset offset) {}

  public static @Nullable Parsed parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return null;
    }
    int[] field = IntStream.rangeClosed(1, 6).map(i -> Integer.parseInt(form.group(i))).toArray();
    String fraction = Objects.requireNonNullElse(form.group(7), "");
    int nanos = Integer.parseInt((fraction + "000000000").substring(0, 9));
    boolean endOfDay = field[3] == 24 && field[4] == 0 && field[5] == 0 && nanos == 0;
    try {
      LocalDate date = LocalDate.of(field[0], field[1], field[2]);
      return new Parsed(
          endOfDay
              ? date.plusDays(1).atStartOfDay()
              : date.atTime(field[3], field[4], field[5], nanos),
          form.group(8) == null ? null : ZoneOffset.of(form.group(8)));
    } catch (DateTimeException noSuchDate) {
      return null;
    }
  }
}
