package dev.mcptt.xml.cli.input.log;

import dev.mcptt.xml.cli.input.FilePositions;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Text put together from pieces of a file, which remembers where each piece stood. */
final class Excerpt implements FilePositions {
  final StringBuilder text = new StringBuilder();
  private int[] offsets = new int[32];
  private int[] lines = new int[32];
  private int[] columns = new int[32];
  private int pieces;
  private int @Nullable [] lineStarts;

  /** What is appended next stands at this place. */
  void mark(int line, int column) {
    while (pieces > 0 && offsets[pieces - 1] >= text.length()) {
      pieces--;
    }
    if (pieces == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * pieces);
      lines = Arrays.copyOf(lines, 2 * pieces);
      columns = Arrays.copyOf(columns, 2 * pieces);
    }
    offsets[pieces] = text.length();
    lines[pieces] = line;
    columns[pieces++] = column;
  }

  void append(Excerpt other, int from, int to) {
    for (int at = from, end; at < to; at = end) {
      int found = Arrays.binarySearch(other.offsets, 0, other.pieces, at);
      int next = found >= 0 ? found + 1 : -found - 1;
      end = next < other.pieces ? Math.min(to, other.offsets[next]) : to;
      LineAndColumn place = other.at(at);
      mark(place.line(), place.column());
      text.append(other.text, at, end);
    }
  }

  /** Adds text that the file lacks, at the start of a line. */
  void insert(int offset, String more) {
    text.insert(offset, more);
    for (int i = pieces - 1; i >= 0 && offsets[i] >= offset; i--) {
      offsets[i] += more.length();
    }
  }

  LineAndColumn at(int offset) {
    int found = Arrays.binarySearch(offsets, 0, pieces, offset);
    int piece = found >= 0 ? found : Math.max(0, -found - 2);
    return new LineAndColumn(
        lines[piece], columns[piece] + LogLines.characters(text, offsets[piece], offset));
  }

  @Override
  public LineAndColumn inFile(int line, int column) {
    int[] starts = lineStarts;
    if (starts == null) {
      starts =
          IntStream.range(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
      lineStarts = starts;
    }
    int offset = starts[Math.min(line, starts.length) - 1];
    for (int left = column - 1;
        left > 0 && offset < text.length() && text.charAt(offset) != '\n'; ) {
      offset++;
      left -= offset < text.length() && (text.charAt(offset) & 0xC0) == 0x80 ? 0 : 1;
    }
    return at(offset);
  }
}
