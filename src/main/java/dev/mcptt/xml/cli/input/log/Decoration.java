package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.log.LogLines.Line;

/**
 * What a log did to the lines of one message, as {@link Learner} found it.
 *
 * @param start where the message starts in its first line
 * @param prefix what stands before each later line
 * @param suffix what stands after each line
 */
record Decoration(int start, Shape prefix, Shape suffix, Escapes escapes, LineEnds ends) {
  /** How the line ends of the message stand in the log. */
  enum LineEnds {
    /** As the line ends of the file. */
    REAL,
    /** As those, with a blank line after each. */
    DOUBLED,
    /** As those, with one more CR before each. */
    EXTRA_RETURN,
    /** As those, and the suffix shows a CR. */
    SHOWN_RETURN,
    /** As escapes. The lines of the file only wrap the text. */
    ESCAPED,
    /** As escapes in quoted strings, of which each line of the file has one. */
    QUOTED,
    /** As dots, like every octet that cannot be printed. The lines of the file only wrap. */
    DOTS
  }

  boolean isNone() {
    return prefix.equals(Shape.NONE)
        && suffix.equals(Shape.NONE)
        && escapes.equals(Escapes.NONE)
        && ends != LineEnds.DOTS;
  }

  boolean wraps() {
    return ends == LineEnds.ESCAPED || ends == LineEnds.QUOTED || ends == LineEnds.DOTS;
  }

  /** Where the message goes on in a later line, or -1 if the line is someone else's. */
  int contentStart(Line line) {
    return line.column() > 1 ? 0 : prefix.lengthIn(line.text());
  }

  /** Appends the rest of a line, with the line end that the message had there. */
  void appendLine(Line line, int from, Excerpt out) {
    String text = line.text();
    if (wraps()) {
      escapes.append(
          line, from, ends == LineEnds.QUOTED ? closingQuote(text, from) : text.length(), out);
      return;
    }
    int after = suffix.lengthAtEndOf(text);
    int to = Math.max(from, text.length() - Math.max(0, after));
    while (to > from && suffix.example().startsWith(" ") && text.charAt(to - 1) == ' ') {
      to--;
    }
    escapes.append(line, from, to, out);
    if (!line.end().isEmpty()) {
      out.text.append(
          switch (ends) {
            case SHOWN_RETURN -> after > 0 ? "\r\n" : "\n";
            case EXTRA_RETURN -> line.end().substring(line.end().length() > 1 ? 1 : 0);
            default -> line.end();
          });
    }
  }

  /** A log that wraps may fill the last line of a block up with spaces. */
  void endBlock(Excerpt out) {
    int end = out.text.length();
    while (ends == LineEnds.DOTS && end > 0 && out.text.charAt(end - 1) == ' ') {
      end--;
    }
    out.text.setLength(end);
  }

  private static int closingQuote(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length());
  }
}
