package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.log.LogLines.Line;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the lines of other threads and processes from those of one message, where only a number in
 * the prefix differs. Unlike a clock or a counter, an identifier is steady and comes back.
 */
final class Threads {
  // Neither a part of a time nor the day of a month.
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?<![\\w:.,]|\\b[A-Z][a-z]{2} {1,2})\\d++(?![\\w.,]|:\\d)");
  private static final int WITNESSES = 2;
  private static final int MOST_BETWEEN = 20;

  private List<String> own = List.of();
  private int witnesses;
  private boolean steady = true;

  /** Asks about each line with the message's prefix in turn. */
  boolean isAnothers(LogLines lines, Decoration decoration) throws IOException {
    if (!steady) {
      return false;
    }
    List<String> current = identifiers(lines.peek(0), decoration);
    if (!current.isEmpty() && (witnesses == 0 || current.equals(own))) {
      own = current;
      witnesses++;
      return false;
    }
    for (int i = 1; witnesses >= WITNESSES && !current.isEmpty() && i <= MOST_BETWEEN; i++) {
      if (identifiers(lines.peek(i), decoration).equals(own)) {
        return true;
      }
    }
    steady = false;
    return false;
  }

  private static List<String> identifiers(@Nullable Line line, Decoration decoration) {
    int end = line == null ? 0 : decoration.contentStart(line);
    return line == null || end <= 0
        ? List.of()
        : IDENTIFIER.matcher(line.text()).region(0, end).results().map(MatchResult::group).toList();
  }
}
