package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.StartLine;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import dev.mcptt.xml.cli.input.log.Segments.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins the printed segments of each direction until one ends where a message does. */
final class Streams {
  // The seam between two segments is written as a NUL.
  private static final Pattern NEEDS_SPACE =
      Pattern.compile(
          "(?:<[?\\w:.-]++|=\"[^\"<]*+\")\\x00[\\w:.-]++=|[A-Z]{3}\\x00(?:sips?|tel|urn):"
              + "| (?:sips?|tel|urn):[^ \\x00]++\\x00SIP/2|SIP/2\\.0(?:\\x00\\d| \\d{3}\\x00[A-Z])");
  private static final int SEAM = 200;
  private static final int MOST_OPEN = 256;
  private static final int MOST_HELD_MESSAGES = 2;

  private final Intake intake;
  private final Map<String, Layer> open = new LinkedHashMap<>();

  Streams(Intake intake) {
    this.intake = intake;
  }

  /** Returns what can be read now. */
  List<Layer> add(Segment segment, Line banner, Passage seen) {
    StringBuilder more = segment.excerpt().text;
    List<Layer> ready = new ArrayList<>();
    if (more.isEmpty()) {
      return ready;
    }
    Layer held = open.remove(segment.direction());
    Layer stream =
        held == null ? new Layer(new Excerpt(), new TreeMap<>(), banner.end().equals("\n")) : held;
    StringBuilder text = stream.excerpt().text;
    if (segment.isPadded() && needsSpace(text, more)) {
      text.append(' ');
    }
    stream.passages().put(banner.number(), seen);
    stream.excerpt().append(segment.excerpt(), 0, more.length());
    StartLine last = lastStart(text.toString());
    if (last == null ? text.length() > LogLines.PIECE : isFinished(text.substring(last.start()))) {
      ready.add(stream);
    } else if (last != null && last.start() > LogLines.PIECE) {
      Excerpt rest = new Excerpt();
      rest.append(stream.excerpt(), last.start(), text.length());
      text.setLength(last.start());
      ready.add(stream);
      int from = stream.passages().floorKey(rest.at(0).line());
      open.put(
          segment.direction(),
          new Layer(
              rest, new TreeMap<>(stream.passages().tailMap(from, true)), stream.endsLinesInLf()));
    } else {
      open.put(segment.direction(), stream);
    }
    while (open.size() > MOST_OPEN
        || open.values().stream().mapToLong(one -> one.excerpt().text.length()).sum()
            > (long) MOST_HELD_MESSAGES * intake.largestMessage()) {
      ready.add(open.remove(open.keySet().iterator().next()));
    }
    return ready;
  }

  List<Layer> unfinished() {
    return List.copyOf(open.values());
  }

  private static boolean needsSpace(StringBuilder before, StringBuilder after) {
    return NEEDS_SPACE
        .matcher(
            before.substring(Math.max(0, before.length() - SEAM))
                + '\0'
                + after.substring(0, Math.min(SEAM, after.length())))
        .find();
  }

  private static @Nullable StartLine lastStart(String text) {
    StartLine last = null;
    for (StartLine one = StartLine.find(text, 0);
        one != null;
        one = StartLine.find(text, one.end())) {
      last = one.trimmed(text, "");
    }
    return last;
  }

  private boolean isFinished(String printed) {
    StringBuilder text = new StringBuilder(printed.replace(".\n", "\r\n").replace(".\r\n", "\r\n"));
    if (text.indexOf("\n") < 0) {
      Dots.restore(text, true);
    }
    if (!Intake.startsMessage(text.toString())) {
      return false;
    }
    Head head = Head.of(text, intake);
    String body = Originals.withCrlf(text.substring(head.length()));
    int closes = BodyEnd.of(body, head.contentType());
    return Head.endsWithBlankLine(text, head.length())
        && closes != BodyEnd.OPEN
        && body.length() >= head.declared()
        && Signs.isPadding(body, Math.max(0, closes < 0 ? head.declared() : closes));
  }
}
