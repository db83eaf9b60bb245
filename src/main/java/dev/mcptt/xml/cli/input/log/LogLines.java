package dev.mcptt.xml.cli.input.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, with a bounded look ahead. A very long line comes in pieces. */
final class LogLines {
  static final String BOM = "\u00EF\u00BB\u00BF";
  static final int PIECE = 1 << 16;
  private static final int MOST_AHEAD = 1 << 17;

  /**
   * @param text one character for each octet
   * @param end the line end; empty after a piece, and perhaps at the end of the file
   * @param column where the text starts, which is 1 but for later pieces
   */
  record Line(String text, String end, int number, int column) {
    int columnOf(int offset) {
      return column + characters(text, 0, offset);
    }
  }

  private final InputStream in;
  private final byte[] buffer;
  private final List<Line> ahead = new ArrayList<>();
  private int first;
  private int held;
  private int at;
  private int filled;
  private boolean drained;
  private byte terminator;
  private int number = 1;
  private int column = 1;

  LogLines(InputStream in) {
    this.in = in;
    this.buffer = new byte[2 * PIECE];
  }

  LogLines(String octets) {
    this.in = new ByteArrayInputStream(octets.getBytes(ISO_8859_1));
    this.buffer = new byte[Math.min(2 * PIECE, octets.length() + 1)];
  }

  /** How many characters an editor shows for some octets of UTF-8. */
  static int characters(CharSequence octets, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += (octets.charAt(i) & 0xC0) == 0x80 ? 0 : 1;
    }
    boolean marked = to >= 3 && from == 0 && BOM.contentEquals(octets.subSequence(0, 3));
    return marked ? count - 1 : count;
  }

  /** The line so many after the current one, or null past the end or too far ahead. */
  @Nullable Line peek(int distance) throws IOException {
    while (first + distance >= ahead.size()) {
      Line line = held > MOST_AHEAD ? null : read();
      if (line == null) {
        return null;
      }
      ahead.add(line);
      held += weight(line);
    }
    return ahead.get(first + distance);
  }

  void advance() {
    held -= weight(ahead.get(first++));
    if (2 * first >= ahead.size()) {
      ahead.subList(0, first).clear();
      first = 0;
    }
  }

  private static int weight(Line line) {
    return line.text().length() + 8;
  }

  private @Nullable Line read() throws IOException {
    fill();
    if (at == filled) {
      return null;
    }
    int most = Math.min(filled, at + PIECE);
    int end = at;
    while (end < most && buffer[end] != terminator) {
      end++;
    }
    if (end == most) {
      return piece(end == filled ? end : afterLastTag(end));
    }
    int text = end;
    while (text > at && buffer[text - 1] == '\r') {
      text--;
    }
    String lineEnd = text == end ? "\n" : text == end - 1 ? "\r\n" : string(text, end + 1);
    Line line = new Line(string(at, text), lineEnd, number++, column);
    at = end + 1;
    column = 1;
    return line;
  }

  /** No start line or escape goes across a closing angle bracket. */
  private int afterLastTag(int end) {
    for (int i = end; i > at + PIECE / 2; i--) {
      if (buffer[i - 1] == '>') {
        return i;
      }
    }
    return end;
  }

  private Line piece(int end) {
    Line line = new Line(string(at, end), "", number, column);
    column = line.columnOf(end - at);
    at = end;
    return line;
  }

  private String string(int from, int to) {
    return new String(buffer, from, to - from, ISO_8859_1);
  }

  private void fill() throws IOException {
    if (drained || filled - at > PIECE) {
      return;
    }
    System.arraycopy(buffer, at, buffer, 0, filled - at);
    filled -= at;
    at = 0;
    filled += in.readNBytes(buffer, filled, buffer.length - filled);
    drained = filled < buffer.length;
    if (terminator == 0) {
      String head = string(0, filled).stripTrailing();
      terminator = (byte) (head.indexOf('\n') < 0 && head.indexOf('\r') >= 0 ? '\r' : '\n');
    }
  }
}
