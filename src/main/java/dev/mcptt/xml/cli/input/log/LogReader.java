package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.FilePositions;
import dev.mcptt.xml.cli.input.FilePositions.LineAndColumn;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import dev.mcptt.xml.cli.input.log.Restoration.Extent;
import dev.mcptt.xml.cli.input.log.Restoration.Restored;
import dev.mcptt.xml.cli.input.log.Segments.Segment;
import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds SIP messages anywhere in text. It knows no tool's format: at each start line it learns the
 * decoration, takes that off the lines up to the next message, and has {@link Restoration} say
 * where the message stops. A {@link Layer} gets a reader of its own. Everything else goes to {@link
 * Remainder}.
 */
public final class LogReader {
  private static final Pattern ANNOUNCES_MESSAGE =
      Pattern.compile(
          "(?im)^(?:Content-Type|c) *+: *+message */ *sip[^\\n]*+\\n(?:(?!Content-Length: *+0\\s)[\\w-]++ *+:[^\\n]*+\\n)*+\\s*+\\z");
  private static final int ANNOUNCEMENT = 400;
  private static final int DEEPEST = 4;

  private final LogLines lines;
  private final Intake intake;
  private final Banner banner = new Banner();
  private final Remainder remainder;
  private final Segments segments;
  private final Streams streams;

  /** What is read, if it is not the file itself. */
  private final @Nullable Layer layer;

  private final FilePositions places;
  private final int depth;
  private boolean endsLinesInLf;

  /** How much of the current line an earlier message has dealt with. */
  private int done;

  private LogReader(
      LogLines lines, Intake intake, @Nullable Layer layer, FilePositions places, int depth) {
    this.lines = lines;
    this.intake = intake;
    this.layer = layer;
    this.places = places;
    this.depth = depth;
    this.remainder = new Remainder(intake, banner, layer != null);
    this.segments = new Segments(lines, banner);
    this.streams = new Streams(intake);
    this.endsLinesInLf = layer != null && layer.endsLinesInLf();
  }

  /** Reads UTF-8 or any other encoding that keeps ASCII as it is. */
  public static void read(InputStream in, Intake intake) throws IOException {
    new LogReader(new LogLines(in), intake, null, FilePositions.SAME, 0).readAll();
  }

  private void readAll() throws IOException {
    Decoration next = null;
    for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
      if (next == null && done == 0 && opensLayer(line)) {
        readLayers(takeLayers(line));
        continue;
      }
      Decoration found =
          next != null || remainder.isDissected() ? next : Learner.find(lines, 0, done);
      if (found == null) {
        pass(line);
        advance();
      } else {
        leave(line.text().substring(done, found.start()), line.number());
        next = readMessage(line, found);
      }
    }
    readLayers(streams.unfinished());
    remainder.endOfFile();
  }

  private boolean opensLayer(Line line) {
    return depth < DEEPEST
        && !remainder.isDissected()
        && (segments.directionIn(line.text()).isPresent() || Layer.of(line).isPresent());
  }

  private List<Layer> takeLayers(Line line) throws IOException {
    Optional<String> direction = segments.directionIn(line.text());
    if (direction.isEmpty()) {
      advance();
      remainder.endAt("", 0);
      return Layer.of(line).stream().toList();
    }
    pass(line);
    advance();
    Segment segment = segments.read(line, direction.get(), intake.largestMessage());
    return streams.add(segment, line, remainder.endAt(segment.excerpt().text.toString(), 0));
  }

  private void readLayers(List<Layer> layers) throws IOException {
    for (Layer inner : layers) {
      Excerpt excerpt = inner.excerpt();
      new LogReader(
              new LogLines(excerpt.text.toString()), intake, inner, inFile(excerpt), depth + 1)
          .readAll();
    }
  }

  private FilePositions inFile(Excerpt excerpt) {
    return (line, column) -> {
      LineAndColumn here = excerpt.inFile(line, column);
      return places.inFile(here.line(), here.column());
    };
  }

  private void pass(Line line) {
    endsLinesInLf = line.end().equals("\n");
    leave(line.text().substring(done), line.number());
  }

  private void leave(String text, int line) {
    remainder.add(text, places.inFile(line, 1).line());
  }

  private void advance() {
    lines.advance();
    done = 0;
  }

  /** Returns the decoration of the message that follows at once, if one does. */
  private @Nullable Decoration readMessage(Line first, Decoration decoration) throws IOException {
    boolean plain = !remainder.hasText() && decoration.isNone();
    boolean exact = endsLinesInLf;
    Passage seen =
        Banner.withLabelled(remainder.endAt(first.text(), decoration.start()), first.text());
    Excerpt excerpt = new Excerpt();
    Decoration next = collect(first, decoration, excerpt);
    if (decoration.ends() == Decoration.LineEnds.DOTS) {
      Dots.restore(excerpt.text, true);
    }
    int end = 0;
    if (startsMessage(excerpt)) {
      Extent extent = Extent.WHOLE;
      if (layer != null) {
        int from = lineAround(layer, excerpt, 0);
        int to = lineAround(layer, excerpt, excerpt.text.toString().stripTrailing().length() - 1);
        seen = seen.source().isEmpty() ? layer.passageAt(from).orElse(seen) : seen;
        extent = layer.hasBannerBetween(from, to) ? Extent.JOINED : extent;
      }
      extent = excerpt.text.length() > intake.largestMessage() ? Extent.FULL : extent;
      Restored restored = Restoration.of(excerpt, intake, plain, decoration, exact, extent);
      excerpt = restored.excerpt();
      for (SipMessage message : intake.frame(restored.octets())) {
        intake.message(message, seen, inFile(excerpt), restored.copy());
      }
      if (!restored.copy().isWhole()) {
        remainder.excuse();
      }
      end = restored.end();
    }
    StringBuilder text = excerpt.text;
    for (int at = end, stop; at < text.length(); at = stop + 1) {
      stop = text.indexOf("\n", at);
      stop = stop < 0 ? text.length() : stop;
      leave(text.substring(at, stop).stripTrailing(), excerpt.at(at).line());
    }
    return next;
  }

  /** The line on which a character stands in the log that a layer was taken from. */
  private static int lineAround(Layer layer, Excerpt excerpt, int offset) {
    LineAndColumn place = excerpt.at(offset);
    return layer.excerpt().inFile(place.line(), place.column()).line();
  }

  private static boolean startsMessage(Excerpt excerpt) {
    int end = excerpt.text.indexOf("\n");
    return Intake.startsMessage(end < 0 ? excerpt.text.toString() : excerpt.text.substring(0, end));
  }

  /** Takes the lines up to the next message, and returns that one's decoration. */
  private @Nullable Decoration collect(Line first, Decoration decoration, Excerpt excerpt)
      throws IOException {
    int from = decoration.start();
    int search = first.text().indexOf(' ', from);
    int quotedUpTo = 0;
    Threads threads = new Threads();
    for (Line line = lines.peek(0);
        line != null && excerpt.text.length() <= intake.largestMessage();
        line = lines.peek(0)) {
      if (search == 0) {
        if (opensLayer(line)) {
          return null;
        }
        from = decoration.contentStart(line);
        from = from > 0 && threads.isAnothers(lines, decoration) ? -1 : from;
      }
      Decoration next = line.number() <= quotedUpTo ? null : Learner.find(lines, 0, search);
      while (next != null
          && from >= 0
          && isAnnounced(decoration, excerpt, line, from, next.start())) {
        next = Learner.find(lines, 0, line.text().indexOf(' ', next.start()));
      }
      if (next != null && !decoration.wraps() && next.start() == from) {
        quotedUpTo = lastQuotedLine(decoration, excerpt);
        next = line.number() <= quotedUpTo ? null : next;
      }
      if (next != null) {
        if (from >= 0) {
          int to = next.start() - (line.text().startsWith(LogLines.BOM, next.start() - 3) ? 3 : 0);
          decoration.escapes().append(line, Math.min(from, to), to, excerpt);
          done = next.start();
        }
        return next;
      }
      if (from < 0) {
        pass(line);
        decoration.endBlock(excerpt);
      } else {
        decoration.appendLine(line, from, excerpt);
      }
      advance();
      search = 0;
      if (decoration.ends() == Decoration.LineEnds.DOUBLED
          && Learner.isBlank(lines.peek(0), decoration.prefix())) {
        advance();
      }
    }
    return null;
  }

  /** Tells whether a Content-Type just before a start line says that a message is the content. */
  private static boolean isAnnounced(
      Decoration decoration, Excerpt excerpt, Line line, int from, int start) {
    String before =
        excerpt.text.substring(Math.max(0, excerpt.text.length() - ANNOUNCEMENT))
            + decoration
                .escapes()
                .undo(
                    line.text()
                        .substring(Math.min(start, Math.max(from, start - ANNOUNCEMENT)), start));
    return ANNOUNCES_MESSAGE
        .matcher(
            decoration.ends() == Decoration.LineEnds.DOTS ? before.replace("..", "\n") : before)
        .find();
  }

  /**
   * A body of any type may quote a message. The current line starts such a one if the
   * Content-Length ends the body right after a later line. Returns that line's number, or 0.
   */
  private int lastQuotedLine(Decoration decoration, Excerpt excerpt) throws IOException {
    StringBuilder text = excerpt.text;
    Line line = lines.peek(0);
    if (text.length() > LogLines.PIECE || !startsMessage(excerpt)) {
      return 0;
    }
    Head head = Head.of(text, intake);
    String body = text.substring(head.length());
    if (head.isFinishedBy(body)) {
      return 0;
    }
    Excerpt ahead = new Excerpt();
    ahead.text.append(body);
    int lost = (int) ahead.text.chars().filter(c -> c == '\n').count();
    for (int i = 1; line != null && ahead.text.length() < head.declared(); line = lines.peek(i++)) {
      int from = decoration.contentStart(line);
      if (from >= 0) {
        decoration.appendLine(line, from, ahead);
        int beyond = ahead.text.length() - head.declared();
        int beyondWithCr = beyond + (line.end().equals("\n") ? ++lost : 0);
        if ((beyond == 0 || beyond == 2 || beyondWithCr == 0 || beyondWithCr == 2)
            && BodyEnd.of(ahead.text.toString(), head.contentType()) != BodyEnd.OPEN) {
          return line.number();
        }
      }
    }
    return 0;
  }
}
