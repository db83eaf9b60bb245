package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.Copy;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes the messages out of the CDATA sections of a SIPp scenario. No XML parser is involved: SIPp
 * takes scenarios that are not well-formed, and a DOCTYPE must never be resolved.
 */
public final class ScenarioReader {
  private static final Pattern OPENING = Pattern.compile("<!--|<!\\[CDATA\\[");
  // Such as [last_Via:] and [routes], which stand for whole headers.
  private static final Pattern WHOLE_HEADERS = Pattern.compile("\\[[^\\]]*+].*+");
  private static final Pattern VARIABLE_METHOD =
      Pattern.compile("^\\[[^\\]]*+](?= \\S++ SIP/2\\.0$)");
  private static final Pattern VARIABLE_STATUS = Pattern.compile("(?<=^SIP/2\\.0 )\\[[^\\]]*+]");
  private static final Copy TEMPLATE = new Copy(Copy.Medium.SCENARIO, List.of(), List.of(), false);

  private final Intake intake;
  private @Nullable Excerpt section;
  private boolean inComment;
  private boolean inBody;

  private ScenarioReader(Intake intake) {
    this.intake = intake;
  }

  public static void read(InputStream in, Intake intake) throws IOException {
    ScenarioReader reader = new ScenarioReader(intake);
    LogLines lines = new LogLines(in);
    for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
      for (int at = 0; at >= 0; ) {
        at = reader.readFrom(line, at);
      }
      lines.advance();
    }
    reader.endSection();
  }

  /** Returns where to go on in the line, or -1. */
  private int readFrom(Line line, int at) {
    String text = line.text();
    if (inComment || section != null) {
      int close = text.indexOf(inComment ? "-->" : "]]>", at);
      add(line, at, close < 0 ? text.length() : close, close < 0);
      if (close < 0) {
        return -1;
      }
      inComment = false;
      endSection();
      return close + 3;
    }
    Matcher opening = OPENING.matcher(text);
    if (!opening.find(at)) {
      return -1;
    }
    inComment = opening.group().equals("<!--");
    section = inComment ? null : new Excerpt();
    inBody = false;
    return opening.end();
  }

  /** SIPp sends each line without its indentation, and ends it with CRLF. */
  private void add(Line line, int from, int to, boolean endsLine) {
    Excerpt out = section;
    if (out == null || out.text.length() > intake.largestMessage()) {
      return;
    }
    int start = Math.min(to, Signs.skipPadding(line.text(), from));
    String text = line.text().substring(start, to);
    if (out.text.isEmpty()) {
      text = VARIABLE_METHOD.matcher(text.strip()).replaceFirst("METHOD");
      text = VARIABLE_STATUS.matcher(text).replaceFirst("000");
    } else if (!inBody && WHOLE_HEADERS.matcher(text).matches()) {
      return;
    }
    if (!text.isEmpty() || (endsLine && !out.text.isEmpty())) {
      inBody |= text.isEmpty();
      out.mark(line.number(), line.columnOf(start));
      out.text.append(text).append(endsLine && line.end().isEmpty() ? "" : "\r\n");
    }
  }

  private void endSection() {
    Excerpt done = section;
    section = null;
    if (done == null) {
      return;
    }
    String text = done.text.toString();
    if (Intake.startsMessage(text)) {
      intake.frame(text).forEach(message -> intake.message(message, Passage.NONE, done, TEMPLATE));
    } else if (Signs.ofEither(text)) {
      intake.unread(
          Copy.Medium.SCENARIO,
          Passage.NONE,
          InputCode.STRAY.error(
              done.at(0).line(),
              "this section does not start with a SIP request or status line, so it was not checked"));
    }
  }
}
