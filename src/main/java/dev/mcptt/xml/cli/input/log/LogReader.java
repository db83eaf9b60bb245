package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.BodyEnd;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import dev.mcptt.xml.cli.input.log.Restoration.Restored;
import dev.mcptt.xml.sip.SipMessage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds SIP messages anywhere in text. It knows no tool's format: at each start line it learns the
 * decoration, takes that off the lines up to the next message, and has {@link Restoration} say
 * where the message stops. Everything else goes to {@link Remainder}.
 */
public final class LogReader {
  private static final Pattern ANNOUNCES_MESSAGE =
      Pattern.compile(
          "(?im)^(?:Content-Type|c) *+: *+message */ *sip[^\\n]*+\\n(?:(?!Content-Length: *+0\\s)[\\w-]++ *+:[^\\n]*+\\n)*+\\s*+\\z");
  private static final int ANNOUNCEMENT = 400;

  private final LogLines lines;
  private final Intake intake;
  private final Banner banner = new Banner();
  private final Remainder remainder;
  private boolean endsLinesInLf;

  /** How much of the current line an earlier message has dealt with. */
  private int done;

  private LogReader(InputStream in, Intake intake) {
    this.lines = new LogLines(in);
    this.intake = intake;
    this.remainder = new Remainder(intake, banner);
  }

  /** Reads UTF-8 or any other encoding that keeps ASCII as it is. */
  public static void read(InputStream in, Intake intake) throws IOException {
    new LogReader(in, intake).readAll();
  }

  private void readAll() throws IOException {
    Decoration next = null;
    for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
      Decoration found =
          next != null || remainder.isDissected() ? next : Learner.find(lines, 0, done);
      if (found == null) {
        pass(line);
        advance();
      } else {
        remainder.add(line.text().substring(done, found.start()), line.number());
        next = readMessage(line, found);
      }
    }
    remainder.endOfFile();
  }

  private void pass(Line line) {
    endsLinesInLf = line.end().equals("\n");
    remainder.add(line.text().substring(done), line.number());
  }

  private void advance() {
    lines.advance();
    done = 0;
  }

  /** Returns the decoration of the message that follows at once, if one does. */
  private @Nullable Decoration readMessage(Line first, Decoration decoration) throws IOException {
    boolean plain = !remainder.hasText() && decoration.isNone();
    boolean exact = endsLinesInLf;
    Passage seen = remainder.endAt(first.text(), decoration.start());
    Excerpt excerpt = new Excerpt();
    Decoration next = collect(decoration, excerpt);
    if (decoration.ends() == Decoration.LineEnds.DOTS) {
      Dots.restore(excerpt.text, true);
    }
    int end = 0;
    if (startsMessage(excerpt)) {
      boolean overflows = excerpt.text.length() > intake.largestMessage();
      Optional<Excerpt> joined =
          seen.source().isEmpty() || seen.destination().isEmpty()
              ? Optional.empty()
              : Segments.join(excerpt, seen, banner, intake);
      excerpt = joined.orElse(excerpt);
      Restoration.Extent extent =
          overflows
              ? Restoration.Extent.FULL
              : joined.isPresent() ? Restoration.Extent.JOINED : Restoration.Extent.WHOLE;
      Restored restored =
          new Restoration(excerpt, intake, plain).restore(decoration, exact, extent);
      for (SipMessage message : intake.frame(restored.octets())) {
        intake.message(message, seen, excerpt, restored.copy());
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
      remainder.add(text.substring(at, stop).stripTrailing(), excerpt.at(at).line());
    }
    return next;
  }

  private static boolean startsMessage(Excerpt excerpt) {
    int end = excerpt.text.indexOf("\n");
    return Intake.startsMessage(end < 0 ? excerpt.text.toString() : excerpt.text.substring(0, end));
  }

  /** Takes the lines up to the next message, and returns that one's decoration. */
  private @Nullable Decoration collect(Decoration decoration, Excerpt excerpt) throws IOException {
    int from = decoration.start();
    int search = lineText().indexOf(' ', from);
    int quotedUpTo = 0;
    for (Line line = lines.peek(0);
        line != null && excerpt.text.length() <= intake.largestMessage();
        line = lines.peek(0)) {
      if (search == 0) {
        from = decoration.contentStart(line);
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

  private String lineText() throws IOException {
    Line line = lines.peek(0);
    return line == null ? "" : line.text();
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
