package dev.mcptt.xml.internal.syntax;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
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

  // The highest digit that each place can have.
  private static final String USUAL = "9999-19-39T29:59:59Z";

  private DateTimes() {}

  /** A date and time, and its offset from UTC if the text gives one. */
  public record Parsed(LocalDateTime local, @Nullable ZoneOffset offset) {}

  /** Tells whether text is one, without the cost of parsing the usual ones. */
  public static boolean isValid(String text) {
    return isUsual(text) || parse(text) != null;
  }

  /** Whole seconds in UTC or without a zone, on any day but 29 February. */
  private static boolean isUsual(String text) {
    if (text.length() != USUAL.length() && text.length() != USUAL.length() - 1) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char most = USUAL.charAt(i);
      boolean fits = Character.isDigit(most) ? (c >= '0' && c <= most) : c == most;
      if (!fits) {
        return false;
      }
    }
    int month = twoDigits(text, 5);
    int day = twoDigits(text, 8);
    return text.charAt(0) != '0'
        && month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).minLength()
        && twoDigits(text, 11) < 24;
  }

  private static int twoDigits(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }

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
