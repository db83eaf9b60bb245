package dev.mcptt.xml.cli.input.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends header blocks that a mailer has wrapped, or whose blank line a logger has left out. */
final class LostLines {
  private static final Pattern HEADER =
      Pattern.compile("[\\w!#$%&'*+.^`|~-]++[ \\t]*+:|[ \\t]++\\S");
  private static final Pattern BODY =
      Pattern.compile("--|<[?A-Za-z]++[\\s>]|v=0|SIP/2|[A-Z]++ \\S++ SIP/2");
  // At most a few lines on, and before any blank line, the headers go on.
  private static final Pattern MORE_HEADERS =
      Pattern.compile("(?i)(?:[^\\r\\n]++\\r?\\n){1,30}?Content-(?:Length|Type) *+:");
  private static final Pattern NO_BODY = Pattern.compile("(?im)^(?:Content-Length|l) *+: *+0\\s");
  private static final Pattern PART_HEADERS =
      Pattern.compile("\\n--\\S++\\r?\\n(?:[\\w-]++ *+:[^\\n]*+\\n)++(?![\\r\\n \\t])");
  private static final int MOST_MENDED = 100;

  private LostLines() {}

  /**
   * Returns whether the body may have changed too.
   *
   * @param entryPerLine whether each line is an entry of the log, so that empty ones may be gone
   */
  static boolean restore(Excerpt excerpt, boolean entryPerLine) {
    StringBuilder text = excerpt.text;
    int at = text.indexOf("\n") + 1;
    String lineEnd = at > 1 && text.charAt(at - 2) == '\r' ? "\r\n" : "\n";
    int wrapped = 0;
    for (; at > 0 && at < text.length(); at = text.indexOf("\n", at) + 1) {
      if (text.charAt(at) == '\r' || text.charAt(at) == '\n') {
        break;
      }
      if (isAt(HEADER, text, at)) {
        continue;
      }
      if (!isAt(BODY, text, at) && wrapped < MOST_MENDED && isAt(MORE_HEADERS, text, at)) {
        excerpt.insert(at, " ");
        wrapped++;
      } else if (entryPerLine && (text.indexOf("\n", at) > 0 || isAt(BODY, text, at))) {
        // Any other line that has no end may be a header that was cut.
        excerpt.insert(at, lineEnd);
        Matcher part = PART_HEADERS.matcher(text);
        for (int i = 0, from = at; i < MOST_MENDED && part.find(from); i++) {
          from = part.end();
          excerpt.insert(from, lineEnd);
        }
        return !NO_BODY.matcher(text).region(0, at).find();
      } else {
        if (NO_BODY.matcher(text).region(0, at).find()) {
          excerpt.insert(at, lineEnd);
        }
        break;
      }
    }
    return wrapped > 0;
  }

  private static boolean isAt(Pattern pattern, CharSequence text, int at) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }
}
