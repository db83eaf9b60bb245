package dev.mcptt.xml.cli.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.capture.CaptureReader;
import dev.mcptt.xml.internal.io.Encodings;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** What a file holds, unzipped, with a look at its start. It can be read once, in either form. */
final class FileContent {
  private static final int HEAD = 1 << 20;
  private static final int PIECE = 1 << 16;

  private final byte[] head;
  private final InputStream rest;
  private final @Nullable Charset wide;
  private String damage = "";

  /**
   * @param progress is told how many octets of the file have been read
   */
  FileContent(InputStream file, LongConsumer progress) throws IOException {
    InputStream in = new BufferedInputStream(counted(file, progress));
    in.mark(2);
    boolean zipped = in.read() == 0x1F && in.read() == 0x8B;
    in.reset();
    rest = zipped ? unzipped(in) : in;
    head = rest.readNBytes(HEAD);
    Charset evident = isCapture() ? null : Encodings.evident(head);
    wide =
        evident == null || evident.equals(UTF_8) || !Signs.ofText(new String(head, evident))
            ? null
            : evident;
  }

  boolean isCapture() {
    return CaptureReader.isStreamable(head);
  }

  /** Why unzipping stopped early, or empty. */
  String damage() {
    return damage;
  }

  /** The start of {@link #text}, with one character for each octet. */
  String start() {
    return new String(wide == null ? head : new String(head, wide).getBytes(UTF_8), ISO_8859_1);
  }

  InputStream octets() {
    return new SequenceInputStream(new ByteArrayInputStream(head), rest);
  }

  /** SIP is never UTF-16 on the wire, but Windows saves text so; that comes as UTF-8. */
  InputStream text() {
    return new Pieces(new Transcoder(octets(), wide));
  }

  private static InputStream counted(InputStream file, LongConsumer progress) {
    long[] total = {0};
    return new Pieces(
        () -> {
          byte[] piece = file.readNBytes(PIECE);
          total[0] += piece.length;
          progress.accept(total[0]);
          return piece;
        });
  }

  /** What stands before a break in the file is still read. */
  private InputStream unzipped(InputStream in) throws IOException {
    InputStream unzipping = new GZIPInputStream(in, PIECE);
    byte[] piece = new byte[PIECE];
    return new Pieces(
        () -> {
          try {
            return Arrays.copyOf(piece, damage.isEmpty() ? Math.max(0, unzipping.read(piece)) : 0);
          } catch (EOFException | ZipException broken) {
            damage = String.valueOf(broken.getMessage());
            return new byte[0];
          }
        });
  }
}
