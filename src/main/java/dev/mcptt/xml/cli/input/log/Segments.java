package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.StartLine;
import dev.mcptt.xml.cli.input.log.LogLines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes what a packet printer shows of each TCP segment from between its banners. */
final class Segments {
  private static final Pattern TCPDUMP =
      Pattern.compile("(?<!\\S)(\\S++ > \\S+): (?:Flags \\[|tcp \\d)");
  private static final Pattern NGREP =
      Pattern.compile(
          "T(?:CP)? (?:\\S++ ){0,3}?(\\S+:\\d++ -> \\S+:\\d++)(?: \\[\\w*+]| #\\d++)*+");
  private static final Pattern OTHER_PACKET =
      Pattern.compile("(?:[\\d-]{10} )?\\d\\d:\\d\\d:\\d\\d\\.\\d{6,9} |={60}|[A-Z?] .*\\d -> ");
  private static final Pattern NO_PAYLOAD = Pattern.compile("(?:length|tcp) 0$");
  private static final String INDENT = "  ";

  /**
   * @param direction the same for all segments of one sender on one connection
   * @param isPadded whether spaces at its end could not be told from the printer's own
   */
  record Segment(String direction, Excerpt excerpt, boolean isPadded) {}

  private final LogLines lines;
  private final Banner banners;
  private boolean ngrepKeepsLines;

  Segments(LogLines lines, Banner banners) {
    this.lines = lines;
    this.banners = banners;
  }

  /** The direction of the segment that a line is the banner of. */
  Optional<String> directionIn(String line) {
    if (line.contains(": Flags [") || line.contains(": tcp ")) {
      Matcher tcpdump = TCPDUMP.matcher(line);
      return tcpdump.find() ? Optional.of(tcpdump.group(1)) : Optional.empty();
    }
    if (line.startsWith("T") && line.length() < 200 && line.contains(" -> ")) {
      Matcher ngrep = NGREP.matcher(line);
      return ngrep.matches() ? Optional.of(ngrep.group(1)) : Optional.empty();
    }
    return banners.followedDirection(line);
  }

  /** Reads on from the line after a banner. */
  Segment read(Line banner, String direction, int most) throws IOException {
    boolean ngrep = NGREP.matcher(banner.text()).matches();
    Line first = lines.peek(0);
    ngrepKeepsLines |= ngrep && first != null && !first.text().startsWith(INDENT);
    if (ngrep && !ngrepKeepsLines) {
      return new Segment(direction, unwrapped(most), true);
    }
    boolean followed = banners.followedDirection(banner.text()).isPresent();
    int size = followed ? Integer.parseInt(banner.text().strip()) : -1;
    Excerpt all = new Excerpt();
    int lastLine = 0;
    for (Line line = first; line != null && all.text.length() < most; line = lines.peek(0)) {
      // A followed stream's banner is a number, and so may the first or last line of a segment be.
      boolean isPayload =
          followed && (all.text.isEmpty() || all.text.length() + line.text().length() == size);
      if (!isPayload
          && (directionIn(line.text()).isPresent()
              || OTHER_PACKET.matcher(line.text()).lookingAt())) {
        break;
      }
      lastLine = all.text.length();
      all.mark(line.number(), line.column());
      all.text.append(line.text()).append(line.end());
      lines.advance();
    }
    // The printer ends each segment's last line, and ngrep adds a line that counts packets.
    int end =
        ngrep && all.text.substring(lastLine).matches("#*+\\s*+") ? lastLine : all.text.length();
    end -= all.text.substring(0, end).endsWith(banner.end()) ? banner.end().length() : 0;
    Excerpt payload = new Excerpt();
    if (!NO_PAYLOAD.matcher(banner.text()).find()) {
      payload.append(all, ngrep || followed ? 0 : afterHeaders(all.text, banner), end);
    }
    return new Segment(direction, payload, false);
  }

  /** ngrep fills indented lines to one width, unless it is told to keep the lines. */
  private Excerpt unwrapped(int most) throws IOException {
    List<Line> block = new ArrayList<>();
    int width = 0;
    for (Line line = lines.peek(0);
        line != null && line.text().startsWith(INDENT) && block.size() * width < most;
        line = lines.peek(0)) {
      block.add(line);
      width = Math.max(width, line.text().length());
      lines.advance();
    }
    Excerpt out = new Excerpt();
    for (Line line : block) {
      Escapes.NONE.append(line, INDENT.length(), line.text().length(), out);
      out.text.append(" ".repeat(width - line.text().length()));
    }
    out.text.setLength(out.text.toString().stripTrailing().length());
    return out;
  }

  /** tcpdump prints the IP and TCP headers too, with one character for each octet. */
  private static int afterHeaders(StringBuilder text, Line banner) {
    String start = text.substring(0, Math.min(text.length(), 200));
    String octets = start.replace("\r\n", "\n");
    int ip = octets.startsWith("E") ? 20 : 40;
    // The octet with the length of the TCP header is a P if there are no options.
    int tcp = octets.startsWith("P", ip + 12) ? 20 : banner.text().contains("sack 1") ? 44 : 32;
    int at = 0;
    for (int i = 0; i < ip + tcp && !start.startsWith("\t"); i++) {
      at += start.startsWith("\r\n", at) ? 2 : 1;
    }
    StartLine first = StartLine.find(start, 0);
    return first != null && first.end() <= at ? 0 : at;
  }
}
