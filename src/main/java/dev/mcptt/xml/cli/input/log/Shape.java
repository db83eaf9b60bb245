package dev.mcptt.xml.cli.input.log;

import java.util.HexFormat;
import java.util.Set;

/**
 * What a log puts on many lines, known from one example. Numbers may differ, as times and counters
 * do, and so may the padding that aligns them.
 */
record Shape(String example) {
  static final Shape NONE = new Shape("");
  private static final Set<String> DATE_NAMES =
      Set.of(
          "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Mon Tue Wed Thu Fri Sat Sun".split(" "));

  /** How many characters at the start of a line have this shape, or -1. */
  int lengthIn(String line) {
    int solid = example.length();
    while (solid > 0 && skipSpace(example, solid - 1) >= solid) {
      solid--;
    }
    int at = 0;
    for (int i = 0; i < solid; ) {
      int word = skipSpace(example, i);
      int number = skipNumber(example, word);
      at = word > i || number > word ? skipSpace(line, at) : at;
      int next = number > word ? skipNumber(line, at) : at + 1;
      if (next == at
          || next > line.length()
          || (number == word && !isSame(line.charAt(at), example.charAt(word)))) {
        return -1;
      }
      at = next;
      i = Math.max(number, word + 1);
    }
    if (line.startsWith(example.substring(solid), at)) {
      return at + example.length() - solid;
    }
    // Editors and mailers trim the white space from a line that has no more on it.
    return skipSpace(line, at) == line.length() ? line.length() : -1;
  }

  /** How many characters at the end of a line have this shape, or -1. */
  int lengthAtEndOf(String line) {
    if (line.endsWith(example)) {
      return example.length();
    }
    return example.length() < 3 ? -1 : new Shape(reversed(example)).lengthIn(reversed(line));
  }

  boolean isAllOf(String line) {
    return lengthIn(line) == line.length();
  }

  /** grep has a colon after the number of a line that matches, and a dash after the others. */
  private static boolean isSame(char one, char other) {
    return one == other || (":-".indexOf(one) >= 0 && ":-".indexOf(other) >= 0);
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /**
   * A number may be hexadecimal, but has a decimal digit or is too long to be a word. The names of
   * months and days count as numbers.
   */
  private static int skipNumber(String text, int from) {
    if (from + 3 < text.length()
        && !Character.isLetter(text.charAt(from + 3))
        && DATE_NAMES.contains(text.substring(from, from + 3))) {
      return from + 3;
    }
    int at = from;
    boolean digit = false;
    while (at < text.length() && HexFormat.isHexDigit(text.charAt(at))) {
      digit |= text.charAt(at++) <= '9';
    }
    return digit || at - from >= 8 ? at : from;
  }
}
