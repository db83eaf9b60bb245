package dev.mcptt.xml.internal.mime.search;

import dev.mcptt.xml.internal.syntax.Lines;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.uri.Percent;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Looks for our bodies in the unread octets of one message, also under encodings whose headers were
 * lost. It decodes whatever it can of them, however damaged, since it only wants a sign.
 */
public final class Search {
  private static final int MOST_ENCODINGS = 3;
  private static final int SHORTEST_BASE64 = 24;

  // How many more octets may be decompressed.
  private int room;

  public Search(int room) {
    this.room = room;
  }

  public List<Sighting> in(byte[] octets) {
    return in(octets, 0);
  }

  private List<Sighting> in(byte[] octets, int encodings) {
    List<Sighting> seen = Sighting.in(octets);
    if (encodings == MOST_ENCODINGS || octets.length == 0) {
      return seen;
    }
    String text = Lines.text(octets, 0, octets.length);
    List<byte[]> guesses = base64Blocks(text);
    guesses.add(inflated(octets, 0));
    guesses.add(inflated(octets, afterBlankLine(octets)));
    if (text.contains("=0D") || text.contains("=3D") || text.contains("=\r\n")) {
      guesses.add(Percent.decode(Lines.octets(Lines.withoutSoftBreaks(text)), '='));
    }
    if (text.indexOf('%') >= 0 && encodings == 0) {
      guesses.add(Percent.decodeFully(octets));
    }
    for (byte[] guess : guesses) {
      for (Sighting inner : in(guess, encodings + 1)) {
        // What was decoded has no lines of the input.
        Sighting.keep(new Sighting(inner.kind(), 0, inner.distinct()), seen);
      }
    }
    return seen;
  }

  private static List<byte[]> base64Blocks(String text) {
    List<byte[]> blocks = new ArrayList<>();
    StringBuilder block = new StringBuilder();
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      int end = 0;
      while (end < line.length() && isBase64(line.charAt(end))) {
        end++;
      }
      boolean whole = end == line.length() && end > 0 && end % 4 == 0;
      block.append(line, 0, end - end % 4);
      if (!whole || !lines.hasNext()) {
        if (block.length() >= SHORTEST_BASE64) {
          blocks.add(Base64.getDecoder().decode(block.toString()));
        }
        block.setLength(0);
      }
    }
    return blocks;
  }

  private static boolean isBase64(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || c == '+' || c == '/');
  }

  /** Where one header is broken, it and those after it are taken for content. */
  private static int afterBlankLine(byte[] octets) {
    int at = 0;
    while (at < octets.length && octets[at] != '\n' && !Lines.startsWith(octets, at, "\r\n")) {
      at = Lines.next(octets, at);
    }
    return Lines.next(octets, at);
  }

  private byte[] inflated(byte[] octets, int from) {
    if (!isBinary(octets, from)) {
      return new byte[0];
    }
    byte[] packed = Arrays.copyOfRange(octets, from, octets.length);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Inflater inflater = Compression.inflater(packed);
    try (InputStream in =
        Compression.isGzip(packed)
            ? new GZIPInputStream(new ByteArrayInputStream(packed))
            : new InflaterInputStream(new ByteArrayInputStream(packed), inflater)) {
      byte[] buffer = new byte[256];
      for (int count; room > 0 && (count = in.read(buffer)) > 0; room -= count) {
        out.write(buffer, 0, count);
      }
    } catch (IOException damaged) {
      // What came out before the damage is searched.
    } finally {
      inflater.end();
    }
    return out.toByteArray();
  }

  /** Spares ordinary text, such as SDP, the cost of an inflater. */
  private static boolean isBinary(byte[] octets, int from) {
    for (int i = from; i < octets.length; i++) {
      if (octets[i] < ' ' && !XmlText.isSpace(octets[i])) {
        return true;
      }
    }
    return false;
  }
}
