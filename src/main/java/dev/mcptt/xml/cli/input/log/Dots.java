package dev.mcptt.xml.cli.input.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Packet printers write a dot for each octet that they cannot print. Where only white space can
 * have stood, it is put back, octet for octet. The dots for letters stay.
 */
final class Dots {
  private static final Pattern INDENTED_TAG = Pattern.compile("\\n *+\\.[. ]*+<");
  private static final Pattern RUN = Pattern.compile("\\.[. ]*+");
  private static final Pattern NEXT_LINE = Pattern.compile("[\\w-]++ *+:|[a-z]=|--|[ \\t]|$");

  private Dots() {}

  static boolean indentTags(CharSequence text) {
    return INDENTED_TAG.matcher(text).find();
  }

  /** Returns whether it changed more than line ends. */
  static boolean restore(StringBuilder text, boolean lineEndsToo) {
    String old = text.toString();
    boolean guessed = false;
    boolean inXml = false;
    int tag = -1;
    char quote = 0;
    for (int at = 0; at < old.length(); at++) {
      char c = old.charAt(at);
      boolean startsLine = at > 0 && text.charAt(at - 1) == '\n';
      if (startsLine) {
        inXml = c == '<' || (inXml && !old.startsWith("--", at));
      }
      if (startsLine && old.startsWith("...<?xml", at) && text.charAt(at - 2) == '\r') {
        text.replace(at, at + 3, LogLines.BOM);
        inXml = true;
        at += 2;
      } else if (inXml && c == '<') {
        tag = at;
        quote = 0;
      } else if (inXml && (c == '"' || c == '\'') && (quote == 0 || quote == c)) {
        quote = quote == 0 ? c : 0;
      } else if (c == '.') {
        Matcher run = RUN.matcher(old).region(at, old.length());
        int end = run.lookingAt() ? run.end() : at + 1;
        // No letter is a single octet, and none is followed by an indentation.
        boolean endsLine =
            lineEndsToo && (old.startsWith("  ", end - 2) || old.startsWith(">.<", at - 1));
        if (inXml
            ? endsLine || isLayout(old, tag, at, end, quote != 0)
            : startsLine && !lineEndsToo) {
          guessed |= fill(text, at, end, lineEndsToo);
        } else if (!inXml && lineEndsToo) {
          end = restoreLineEnds(text, at, old);
        }
        at = end - 1;
      }
    }
    return guessed;
  }

  /** Between two tags that hold no value, or between the attributes of one. */
  private static boolean isLayout(String text, int tag, int from, int to, boolean quoted) {
    int before = from - 1;
    while (before > 0 && text.charAt(before) <= ' ') {
      before--;
    }
    int close = text.indexOf('>', tag);
    if (close >= from) {
      return !quoted
          && (text.charAt(from - 1) <= ' '
              || to - from > 1
              || "\"'".indexOf(text.charAt(from - 1)) >= 0
              || text.startsWith("xmlns", to));
    }
    boolean afterStartTag =
        "/?!".indexOf(text.charAt(tag + 1)) < 0 && text.charAt(close - 1) != '/';
    boolean sameLine = before == from - 1;
    if (!afterStartTag) {
      return text.substring(close + 1, from).chars().allMatch(c -> c <= ' ' || c == '.');
    }
    return (!sameLine || before == close)
        && (to == text.length() || text.charAt(to) == '<' || text.charAt(to) < ' ')
        && !(sameLine && text.startsWith("</", to));
  }

  private static boolean fill(StringBuilder text, int from, int to, boolean lineEnds) {
    boolean tabs = false;
    for (int at = from; at < to; at++) {
      if (text.charAt(at) != '.') {
        continue;
      }
      // An odd run is a bare LF first, and pairs are CRLF; among tabs any white space will do.
      int run = at;
      while (run < to && text.charAt(run) == '.') {
        run++;
      }
      boolean pair = lineEnds && (run - at) % 2 == 0;
      text.setCharAt(at, pair ? '\r' : lineEnds ? '\n' : '\t');
      if (pair) {
        text.setCharAt(++at, '\n');
      }
      tabs |= !lineEnds;
    }
    return tabs;
  }

  /** Outside XML, two dots end a line if a header, an SDP line, a boundary or a blank follows. */
  private static int restoreLineEnds(StringBuilder text, int from, String old) {
    int end = from;
    while (end < old.length() && old.charAt(end) == '.') {
      end++;
    }
    boolean inQuotes =
        old.substring(text.lastIndexOf("\n", from) + 1, from).chars().filter(c -> c == '"').count()
                % 2
            == 1;
    boolean blankLine = end - from >= 4;
    if (!inQuotes && (blankLine || NEXT_LINE.matcher(old).region(end, old.length()).lookingAt())) {
      end -= end - from == 7 && old.startsWith("<?xml", end) ? 3 : 0;
      for (int at = from + (end - from) % 2; at < end; at += 2) {
        text.replace(at, at + 2, "\r\n");
      }
    }
    return end;
  }
}
