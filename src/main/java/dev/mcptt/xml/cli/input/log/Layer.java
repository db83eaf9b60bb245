package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Text that was taken out of a log and is read as a log in its turn: the segments of a TCP stream,
 * or a line that is encoded as a whole.
 *
 * @param passages what the banners say, by the line of the log on which each stands
 * @param endsLinesInLf whether the log's own lines do
 */
record Layer(Excerpt excerpt, NavigableMap<Integer, Passage> passages, boolean endsLinesInLf) {
  private static final Pattern PERCENT_ENCODED =
      Pattern.compile(
          "(?i)(?:\\+|%20)SIP(?:/|%2F)2\\.0%0[DA]|SIP(?:/|%2F)2\\.0(?:\\+|%20)\\d{3}\\S{0,200}?%0[DA]");
  private static final Pattern ESCAPED_TWICE =
      Pattern.compile("/2\\.0(?: \\d{3}[^\\\\]{0,120}+)?\\\\{2,8}+[rn]");

  /** The line with one encoding undone, if that hides a message in it. */
  static Optional<Layer> of(Line line) {
    String text = line.text();
    Escapes escapes;
    if (text.contains("%0") && text.contains("CSeq") && PERCENT_ENCODED.matcher(text).find()) {
      escapes = text.contains("%20SIP") || text.contains(".0%20") ? Escapes.PERCENT : Escapes.FORM;
    } else if (text.contains("\\\\") && ESCAPED_TWICE.matcher(text).find()) {
      escapes = Escapes.BACKSLASH;
    } else {
      return Optional.empty();
    }
    Excerpt excerpt = new Excerpt();
    escapes.append(line, 0, text.length(), excerpt);
    return Optional.of(new Layer(excerpt, new TreeMap<>(), true));
  }

  /** What the last banner before a line of the log says. */
  Optional<Passage> passageAt(int line) {
    return Optional.ofNullable(passages.floorEntry(line)).map(Map.Entry::getValue);
  }

  boolean hasBannerBetween(int line, int laterLine) {
    Integer banner = passages.higherKey(line);
    return banner != null && banner <= laterLine;
  }
}
