package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.StartLine;
import dev.mcptt.xml.cli.input.log.Decoration.LineEnds;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Learns the decoration of a message from its first lines. We know how a start line ends and how
 * the usual headers begin, so whatever stands around them is the log's.
 */
final class Learner {
  // The end of a terminal's colour code, or the dash after grep's line number, may touch the name.
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:(?<![\\w-])|(?<=[\\d;\\[]m|\\d-))(?:(?:Via|v) *+: *+SIP\\\\?/2|(?:From|To|Contact|Route|[ftm]) *+: *+(?:[<\"&\\\\]|sips?:|tel:)"
              + "|Call-ID *+:|(?:CSeq|Max-Forwards|Content-Length) *+: *+\\d|(?:Content-Type|c) *+: *+\\w++\\\\?/)");
  private static final Pattern ONLY_IN_SIP = Pattern.compile("(?i)SIP\\\\?/2|Call-ID|CSeq");
  private static final Pattern ANY_HEADER = Pattern.compile("[\\w.-]++ *+:");
  private static final Pattern SEQUENCE = Pattern.compile("CSeq *+: *+\\d++ ++([A-Za-z][\\w-]*+)");
  private static final Pattern LENGTH = Pattern.compile("(?:Content-Length|Max-Forwards): *+\\d++");
  private static final Pattern DOTS = Pattern.compile("\\.\\.[\\w-]++ *+:");
  private static final Pattern SEPARATOR =
      Pattern.compile(" ?[^\\w\\s:;,=\"'-]{1,8} ?(?=[A-Za-z][\\w-]*+: )|\\r");
  private static final Pattern UNFINISHED = Pattern.compile("\\s++[A-Z]{3,} (?:sips?|tel|urn):.*+");
  private static final int MOST_LINES = 40;
  private static final int ENOUGH_HEADERS = 4;
  private static final int LONGEST_REASON = 120;
  private static final int REACH = 2048;

  /** A line with a usual header on it. */
  private record Sample(int distance, String text, int header) {
    Shape prefix() {
      return new Shape(text.substring(0, header));
    }
  }

  private Learner() {}

  /** The first message that starts in a line from an offset on, or null. */
  static @Nullable Decoration find(LogLines lines, int distance, int from) throws IOException {
    Line line = lines.peek(distance);
    if (line == null) {
      return null;
    }
    StartLine start = StartLine.find(line.text(), from);
    if (start == null) {
      return from == 0 && isUnfinished(line.text()) ? ofWrappedStart(lines, distance, line) : null;
    }
    for (; start != null; start = StartLine.find(line.text(), start.end())) {
      String text = line.text();
      String joined = start.end() + REACH < text.length() ? text : unwrapped(lines, distance, line);
      Decoration found = ofOneLine(joined, start, lines.peek(distance + 1));
      if (found == null && StartLine.find(text, start.end()) == null) {
        found = ofLines(lines, distance, line, start);
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isUnfinished(String text) {
    return text.startsWith(" ") && UNFINISHED.matcher(text).matches();
  }

  private static @Nullable Decoration ofWrappedStart(LogLines lines, int distance, Line line)
      throws IOException {
    String joined = unwrapped(lines, distance, line);
    StartLine start = StartLine.find(joined, 0);
    return start == null || start.start() >= line.text().length()
        ? null
        : ofOneLine(joined, start, null);
  }

  /** The line with those that continue it, where a log fills indented lines to one width. */
  private static String unwrapped(LogLines lines, int distance, Line line) throws IOException {
    String text = line.text();
    String indent = text.substring(0, text.length() - text.stripLeading().length());
    StringBuilder joined = new StringBuilder(text);
    for (int i = 1; !indent.isEmpty() && joined.length() < REACH; i++) {
      Line next = lines.peek(distance + i);
      if (next == null
          || next.text().length() != text.length()
          || !next.text().startsWith(indent)) {
        break;
      }
      joined.append(next.text(), indent.length(), text.length());
    }
    return joined.toString();
  }

  /** For a message whose first header follows on the same line. */
  private static @Nullable Decoration ofOneLine(String text, StartLine found, @Nullable Line next) {
    int reach = Math.min(text.length(), found.end() + REACH);
    int last = Math.min(reach - 1, found.end() + (found.isRequest() ? 0 : LONGEST_REASON));
    for (int at = found.end(); at <= last; at++) {
      if (Character.isLetterOrDigit(text.charAt(at))) {
        continue;
      }
      String rest = text.substring(at, reach);
      Optional<Escapes> known = Escapes.ofLineEnd(text, at);
      Matcher separator = SEPARATOR.matcher(rest);
      boolean dots = DOTS.matcher(rest).lookingAt();
      if (known.isEmpty() && !dots && !(separator.lookingAt() && HEADER.matcher(rest).find())) {
        continue;
      }
      Escapes escapes =
          dots ? Escapes.NONE : known.orElseGet(() -> Escapes.ofSeparator(separator.group()));
      String undone = escapes.undo(rest);
      int start = found.trimmed(text, sequenced(undone)).start();
      String before = text.substring(Math.max(0, start - REACH), start).replace(LogLines.BOM, "");
      boolean quoted =
          escapes.equals(Escapes.BACKSLASH)
              && before.chars().filter(c -> c == '"').count() % 2 == 1;
      Shape prefix = new Shape(quoted ? before.substring(0, before.lastIndexOf('"') + 1) : before);
      if (!dots
          && !ANY_HEADER.matcher(undone.stripLeading()).lookingAt()
          && !(quoted && isHeader(next, prefix))) {
        return null;
      }
      return new Decoration(
          start,
          prefix,
          Shape.NONE,
          escapes,
          dots ? LineEnds.DOTS : quoted ? LineEnds.QUOTED : LineEnds.ESCAPED);
    }
    return null;
  }

  private static boolean isHeader(@Nullable Line line, Shape prefix) {
    int at = line == null ? -1 : prefix.lengthIn(line.text());
    return line != null
        && at >= 0
        && ANY_HEADER.matcher(line.text()).region(at, line.text().length()).lookingAt();
  }

  private static @Nullable Decoration ofLines(
      LogLines lines, int distance, Line line, StartLine found) throws IOException {
    String text = line.text();
    List<Sample> samples = new ArrayList<>();
    String sequenced = "";
    for (int i = 1;
        i <= MOST_LINES && (samples.size() < ENOUGH_HEADERS || sequenced.isEmpty());
        i++) {
      Line next = lines.peek(distance + i);
      if (next == null || StartLine.find(next.text(), 0) != null) {
        break;
      }
      Matcher header = HEADER.matcher(next.text());
      if (next.text().indexOf(':') > 0
          && header.region(0, Math.min(REACH, next.text().length())).find()) {
        samples.add(new Sample(i, next.text(), header.start()));
        sequenced = sequenced.isEmpty() ? sequenced(next.text()) : sequenced;
      }
    }
    int start = found.trimmed(text, sequenced).start();
    String before = text.substring(0, start).replace(LogLines.BOM, "");
    Shape prefix = commonPrefix(samples, before);
    samples.removeIf(sample -> prefix.lengthIn(sample.text()) != sample.header());
    Shape suffix = commonSuffix(samples, found.isRequest() ? text.substring(found.end()) : null);
    boolean endsLine =
        !found.isRequest()
            || text.substring(found.end()).isBlank()
            || suffix.isAllOf(text.substring(found.end()));
    if (!endsLine || (!before.isEmpty() && !confirms(samples, found))) {
      return null;
    }
    Optional<Escapes> shown = Escapes.ofLineEnd(suffix.example(), 0);
    Escapes escapes =
        samples.stream().anyMatch(sample -> sample.text().contains("&lt;"))
            ? Escapes.MARKUP
            : shown.orElse(Escapes.NONE);
    LineEnds ends = line.end().length() > 2 ? LineEnds.EXTRA_RETURN : LineEnds.REAL;
    if (suffix.example().equals(".")
        || shown.filter(way -> way.undo(suffix.example()).startsWith("\r")).isPresent()) {
      ends = LineEnds.SHOWN_RETURN;
    } else if (!samples.isEmpty()
        && isBlank(lines.peek(distance + 1), prefix)
        && isBlank(lines.peek(distance + samples.get(0).distance() + 1), prefix)) {
      ends = LineEnds.DOUBLED;
    }
    return new Decoration(start, prefix, suffix, escapes, ends);
  }

  /** Prose, a mail's subject or a value may end in a status line, with other headers after it. */
  private static boolean confirms(List<Sample> samples, StartLine start) {
    return samples.stream()
        .anyMatch(
            sample ->
                start.isRequest() || ONLY_IN_SIP.matcher(sample.text()).find(sample.header()));
  }

  static boolean isBlank(@Nullable Line line, Shape prefix) {
    return line != null && (line.text().isBlank() || prefix.isAllOf(line.text().stripTrailing()));
  }

  private static String sequenced(String text) {
    Matcher sequence = SEQUENCE.matcher(text);
    return text.contains("CSeq") && sequence.find() ? sequence.group(1) : "";
  }

  /** One header may quote another, so a prefix needs a second witness, if only the start line. */
  private static Shape commonPrefix(List<Sample> samples, String beforeStart) {
    Shape best = Shape.NONE;
    long most = 0;
    for (Sample sample : samples) {
      Shape shape = sample.prefix();
      long votes =
          samples.stream().filter(other -> shape.lengthIn(other.text()) == other.header()).count()
              + (shape.lengthIn(beforeStart) >= 0 ? 1 : 0);
      if (votes > Math.max(1, most)) {
        best = shape;
        most = votes;
      }
      if (most > samples.size() / 2) {
        break;
      }
    }
    return best;
  }

  private static Shape commonSuffix(List<Sample> samples, @Nullable String afterVersion) {
    String example = afterVersion;
    for (int i = 0; example == null && i < samples.size(); i++) {
      String text = samples.get(i).text();
      for (Pattern known : List.of(SEQUENCE, LENGTH)) {
        Matcher header = known.matcher(text).region(samples.get(i).header(), text.length());
        example = header.lookingAt() ? text.substring(header.end()) : example;
      }
    }
    if (example == null || example.isEmpty() || samples.isEmpty()) {
      return Shape.NONE;
    }
    Shape shape = new Shape(example.replaceFirst("^ +", " "));
    long votes = samples.stream().filter(one -> shape.lengthAtEndOf(one.text()) > 0).count();
    return 2 * votes > samples.size() ? shape : Shape.NONE;
  }
}
