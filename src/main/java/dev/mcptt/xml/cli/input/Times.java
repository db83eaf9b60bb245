package dev.mcptt.xml.cli.input;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times of logs and captures, which stay text because a log may not give the day. */
public final class Times {
  public static final long DAY = 86_400_000;

  private static final Pattern TIME =
      Pattern.compile(
          "(?<![\\w:.])(?:(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[ T]|\\d\\d-\\d\\d |[A-Z][a-z]{2} [ \\d]?\\d )?"
              + "(\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d:?\\d\\d)?)(?!:?\\d)");
  private static final Pattern EPOCH =
      Pattern.compile("(\\d{1,11})\\.(\\d{1,9})|(\\d{10})(\\d{3})");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d\\d):(\\d\\d):(\\d\\d)(?:[.,](\\d{1,3}))?");

  private Times() {}

  /** The first time in a line, in ISO 8601 if it has a whole date; or empty. */
  public static String in(String line) {
    Matcher time = TIME.matcher(line);
    if (!time.find()) {
      return "";
    }
    return time.group(1) == null
        ? time.group()
        : String.join("-", time.group(1), time.group(2), time.group(3))
            + "T"
            + time.group(4).replace(',', '.');
  }

  /** The time in a field of its own, which may count seconds or milliseconds from 1970. */
  public static String ofField(String value) {
    Matcher epoch = EPOCH.matcher(value);
    if (!epoch.matches()) {
      return in(value);
    }
    int first = epoch.group(1) != null ? 1 : 3;
    long nanos = Long.parseLong((epoch.group(first + 1) + "00000000").substring(0, 9));
    return Instant.ofEpochSecond(Long.parseLong(epoch.group(first)), nanos).toString();
  }

  /** The time of day, at most to the millisecond. */
  public static String clock(String time) {
    Matcher clock = CLOCK.matcher(time);
    return clock.find() ? clock.group() : time;
  }

  /** The milliseconds since midnight, or -1. */
  public static long millisOfDay(String time) {
    Matcher clock = CLOCK.matcher(time);
    if (!clock.find()) {
      return -1;
    }
    long seconds = 0;
    for (int group = 1; group <= 3; group++) {
      seconds = 60 * seconds + Integer.parseInt(clock.group(group));
    }
    return 1000 * seconds
        + Integer.parseInt((requireNonNullElse(clock.group(4), "") + "000").substring(0, 3));
  }
}
