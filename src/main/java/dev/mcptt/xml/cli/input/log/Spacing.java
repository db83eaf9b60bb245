package dev.mcptt.xml.cli.input.log;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells whether white space that was trimmed or wrapped can explain why a whole body does not have
 * its Content-Length. Such a change cannot be undone.
 */
final class Spacing {
  private static final Pattern SPACE_AT_END = Pattern.compile("[ \\t]\\r?\\n");
  // RFC 4566 5.3 recommends one space as the name of a session, and allows no empty one.
  private static final Pattern EMPTY_SESSION_NAME = Pattern.compile("(?m)^s=$");
  private static final Pattern INDENTED = Pattern.compile("\\n[ \\t]");
  private static final Pattern TAG_STARTS_LINE = Pattern.compile("\\n<\\w");
  private static final Pattern BROKEN_LINE =
      Pattern.compile("(?m)<[^<\\r\\n]*+(?<!>)\\r?\\n(?=\\w)");
  private static final Pattern TOO_WIDE_FOR_MAIL = Pattern.compile("(?m)^ *+\\S.{80,}? \\S");
  private static final int DEEPEST_INDENTATION = 16;
  private static final int FEWEST_LINES = 8;

  private Spacing() {}

  /**
   * Returns what may have been done to the copy.
   *
   * @param inLog false for a file of nothing but messages, which must show a sign of the change
   */
  static Optional<String> explain(String body, int declared, boolean exact, boolean inLog) {
    int lines = Math.max(FEWEST_LINES, (int) body.lines().count());
    int lacks = declared - (exact ? body : Originals.withCrlf(body)).length();
    int lacksAtMost = exact ? lacks : declared - body.replace("\r\n", "\n").length();
    long breaks = BROKEN_LINE.matcher(body).results().count();
    if (breaks > 0
        && lacksAtMost >= -2 * breaks
        && lacks <= breaks
        && !TOO_WIDE_FOR_MAIL.matcher(body).find()) {
      return Optional.of("wrapped its long lines");
    }
    long tags = TAG_STARTS_LINE.matcher(body).results().count();
    if ((inLog || !body.contains("\r"))
        && tags > 2
        && lacksAtMost >= tags
        && lacks <= DEEPEST_INDENTATION * tags
        && !INDENTED.matcher(body).find()) {
      return Optional.of("taken off its indentation");
    }
    return (EMPTY_SESSION_NAME.matcher(body).find() ? lacksAtMost > 0 : inLog && lacks > 0)
            && lacks <= lines
            && !SPACE_AT_END.matcher(body).find()
        ? Optional.of("trimmed the ends of its lines")
        : Optional.empty();
  }
}
