package dev.mcptt.xml.cli.input.log;

import java.util.regex.Pattern;

/**
 * Packet printers write a dot for each octet that they cannot print. Where only white space can
 * have stood, it is put back, octet for octet. The dots for letters stay.
 */
final class Dots {
  private static final Pattern INDENTED_TAG = Pattern.compile("\\n *+\\.[. ]*+<");
  private static final Pattern NEXT_LINE = Pattern.compile("[\\w-]{1,80}+ *+:|[a-z]=|--|[ \\t]|$");

  private final StringBuilder text;
  private final String old;
  private final boolean lineEndsToo;
  private boolean madeTabs;
  private boolean inXml;
  private char quote;

  /** Where the last tag opened and closed. */
  private int open = -1;

  private int close = -1;

  private Dots(StringBuilder text, boolean lineEndsToo) {
    this.text = text;
    this.old = text.toString();
    this.lineEndsToo = lineEndsToo;
  }

  static boolean indentTags(CharSequence text) {
    return INDENTED_TAG.matcher(text).find();
  }

  /** Returns whether it changed more than line ends. */
  static boolean restore(StringBuilder text, boolean lineEndsToo) {
    Dots dots = new Dots(text, lineEndsToo);
    for (int at = 1; at < text.length(); ) {
      at = dots.readFrom(at);
    }
    return dots.madeTabs;
  }

  /** Returns where to go on. */
  private int readFrom(int at) {
    char c = old.charAt(at);
    boolean startsLine = text.charAt(at - 1) == '\n';
    if (startsLine && old.startsWith("...<?xml", at) && text.charAt(at - 2) == '\r') {
      text.replace(at, at + 3, LogLines.BOM);
      inXml = true;
      return at + 3;
    }
    if (startsLine) {
      inXml = c == '<' || (inXml && !old.startsWith("--", at));
      quote = inXml ? quote : 0;
    }
    if (c == '.') {
      return inXml || !lineEndsToo ? restoreLayout(at, startsLine) : restoreLineEnds(at);
    }
    if (inXml && c == '<') {
      open = at;
      quote = 0;
    } else if (inXml && c == '>' && close < open) {
      close = at;
    } else if ((c == '"' || (inXml && c == '\'')) && (quote == 0 || quote == c)) {
      quote = quote == 0 ? c : 0;
    }
    return at + 1;
  }

  private int restoreLayout(int from, boolean startsLine) {
    int to = skip(from, ". ");
    if (inXml ? isLayout(from, to) : startsLine) {
      for (int at = from; at < to; at = skip(at, " ")) {
        int end = skip(at, ".");
        // An odd run is a bare LF first, and pairs are CRLF; among tabs any white space will do.
        String lineEnds = "\n".repeat((end - at) % 2) + "\r\n".repeat((end - at) / 2);
        text.replace(at, end, lineEndsToo ? lineEnds : "\t".repeat(end - at));
        at = end;
      }
      madeTabs |= !lineEndsToo;
    }
    return to;
  }

  /** Between two tags that hold no value, or between the attributes of one. */
  private boolean isLayout(int from, int to) {
    // No letter is a single octet, and none is followed by an indentation.
    if (lineEndsToo && (old.startsWith("  ", to - 2) || old.startsWith(">.<", from - 1))) {
      return true;
    }
    char previous = old.charAt(from - 1);
    if (close < open) {
      return quote == 0
          && (previous <= ' '
              || previous == '"'
              || previous == '\''
              || to - from > 1
              || old.startsWith("xmlns", to));
    }
    int before = from - 1;
    while (before > close && text.charAt(before) <= ' ') {
      before--;
    }
    if ("/?!".indexOf(old.charAt(open + 1)) >= 0 || old.charAt(close - 1) == '/') {
      return before == close;
    }
    boolean sameLine = before == from - 1;
    return (!sameLine || before == close)
        && (to == old.length() || old.charAt(to) == '<' || old.charAt(to) < ' ')
        && !(sameLine && old.startsWith("</", to));
  }

  /** Outside XML, two dots end a line if a header, an SDP line, a boundary or a blank follows. */
  private int restoreLineEnds(int from) {
    int end = skip(from, ".");
    boolean blankLine = end - from >= 4;
    if (quote == 0 && (blankLine || NEXT_LINE.matcher(old).region(end, old.length()).lookingAt())) {
      end -= end - from == 7 && old.startsWith("<?xml", end) ? 3 : 0;
      text.replace(from + (end - from) % 2, end, "\r\n".repeat((end - from) / 2));
    }
    return end;
  }

  private int skip(int from, String characters) {
    int at = from;
    while (at < old.length() && characters.indexOf(old.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
