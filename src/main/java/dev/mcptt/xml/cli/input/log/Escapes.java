package dev.mcptt.xml.cli.input.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.cli.input.FilePositions.LineAndColumn;
import dev.mcptt.xml.cli.input.Signs;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way of writing line ends and other octets as printable text. */
record Escapes(Pattern escape, UnaryOperator<String> meaning) {
  static final Escapes NONE = new Escapes(Pattern.compile("(?!)"), text -> text);

  static final Escapes BACKSLASH =
      new Escapes(
          Pattern.compile(
              "(?:\\\\u[dD][89abAB]\\p{XDigit}{2})?\\\\u\\p{XDigit}{4}|\\\\(?:x\\p{XDigit}{2}|[0-3][0-7]{2}|[rnt\"'/\\\\])"),
          Escapes::ofBackslash);

  static final Escapes MARKUP =
      new Escapes(
          Pattern.compile("&(?:lt|gt|amp|quot|apos|nbsp|#\\d{1,5}|#x\\p{XDigit}{1,4});|<br ?/?>"),
          Escapes::ofMarkup);

  static final Escapes PERCENT =
      new Escapes(Pattern.compile("%\\p{XDigit}{2}"), text -> octet(text, 1, 16));

  static final Escapes FORM =
      new Escapes(
          Pattern.compile("%\\p{XDigit}{2}|\\+"),
          text -> text.equals("+") ? " " : octet(text, 1, 16));

  private static final List<Escapes> KNOWN =
      List.of(
          BACKSLASH,
          MARKUP,
          new Escapes(Pattern.compile("#0[0-3][0-7]"), text -> octet(text, 1, 8)),
          PERCENT,
          new Escapes(
              Pattern.compile("\\^[IJM]"), text -> Character.toString(text.charAt(1) - '@')),
          new Escapes(
              Pattern.compile("(?i)[<\\[](?:CR|LF|CRLF)[>\\]]"),
              text ->
                  text.length() > 4 ? "\r\n" : "Cc".indexOf(text.charAt(1)) >= 0 ? "\r" : "\n"));

  /** The way in which some text spells a line end or its first half, at an offset. */
  static Optional<Escapes> ofLineEnd(String text, int at) {
    if (text.startsWith(" ", at) && !text.startsWith("  ", at)) {
      return ofLineEnd(text, at + 1).map(Escapes::afterSpace);
    }
    if (at >= text.length() || "\\&<#%^[".indexOf(text.charAt(at)) < 0) {
      return Optional.empty();
    }
    return KNOWN.stream()
        .filter(
            known -> {
              Matcher found = known.escape.matcher(text).region(at, text.length());
              return found.lookingAt() && known.meaning.apply(found.group()).matches("[\r\n]+");
            })
        .findFirst();
  }

  /** The way in which the line that opens a body spells its quotation marks or its line ends. */
  static Escapes ofXml(String line) {
    int afterTag = line.indexOf('>', Signs.bodyStart(line)) + 1;
    return line.contains("=\\\"") ? BACKSLASH : ofLineEnd(line, afterTag).orElse(NONE);
  }

  /** Some syslog senders put a space for the CR, or before it. */
  private Escapes afterSpace() {
    return new Escapes(
        Pattern.compile(" ?(?:" + escape + ")"),
        text -> undo(text).replaceFirst("^ \n", "\r\n").replaceFirst("^ \r", "\r"));
  }

  /** For a log that has a mark of its own for a line end. */
  static Escapes ofSeparator(String mark) {
    return new Escapes(Pattern.compile(mark, Pattern.LITERAL), text -> "\r\n");
  }

  String undo(String text) {
    return escape
        .matcher(text)
        .replaceAll(one -> Matcher.quoteReplacement(meaning.apply(one.group())));
  }

  Excerpt undo(Excerpt copy) {
    Excerpt out = new Excerpt();
    int at = 0;
    for (Matcher found = escape.matcher(copy.text); found.find(); at = found.end()) {
      out.append(copy, at, found.start());
      LineAndColumn place = copy.at(found.start());
      out.mark(place.line(), place.column());
      out.text.append(meaning.apply(found.group()));
    }
    out.append(copy, at, copy.text.length());
    return out;
  }

  /** Appends a stretch of a line with its escapes undone. */
  void append(LogLines.Line line, int from, int to, Excerpt out) {
    String text = line.text();
    int at = from;
    int column = line.columnOf(from);
    out.mark(line.number(), column);
    if (!equals(NONE)) {
      for (Matcher found = escape.matcher(text).region(from, to); found.find(); at = found.end()) {
        out.text.append(text, at, found.start()).append(meaning.apply(found.group()));
        column += LogLines.characters(text, at, found.end());
        out.mark(line.number(), column);
      }
    }
    out.text.append(text, at, to);
  }

  static String octet(String text, int from, int radix) {
    return Character.toString(Integer.parseInt(text.substring(from), radix));
  }

  private static String inUtf8(String characters) {
    return new String(characters.getBytes(UTF_8), ISO_8859_1);
  }

  private static String ofBackslash(String text) {
    return switch (text.charAt(1)) {
      case 'r' -> "\r";
      case 'n' -> "\n";
      case 't' -> "\t";
      case 'x' -> octet(text, 2, 16);
      case '0', '1', '2', '3' -> octet(text, 1, 8);
      case 'u' ->
          inUtf8(
              octet(text.substring(0, 6), 2, 16) + (text.length() > 6 ? octet(text, 8, 16) : ""));
      default -> text.substring(1);
    };
  }

  private static String ofMarkup(String text) {
    String name = text.substring(1, text.length() - 1);
    return switch (name) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      case "apos" -> "'";
      case "nbsp" -> " ";
      default ->
          name.startsWith("br")
              ? "\n"
              : inUtf8(name.startsWith("#x") ? octet(name, 2, 16) : octet(name, 1, 10));
    };
  }
}
