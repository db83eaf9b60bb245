package dev.mcptt.xml.cli.input.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream of what a source gives piece by piece, up to its first empty piece. */
final class Pieces extends InputStream {
  interface Source {
    byte[] next() throws IOException;
  }

  private final Source source;
  private byte[] piece = new byte[0];
  private int at;
  private boolean ended;

  Pieces(Source source) {
    this.source = source;
  }

  /** It reads ahead, because gzip asks this to learn whether another member follows. */
  @Override
  public int available() throws IOException {
    if (at == piece.length && !ended) {
      piece = source.next();
      at = 0;
      ended = piece.length == 0;
    }
    return piece.length - at;
  }

  @Override
  public int read() throws IOException {
    return available() == 0 ? -1 : piece[at++] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int size = Math.min(length, available());
    System.arraycopy(piece, at, into, offset, size);
    at += size;
    return size == 0 && length > 0 ? -1 : size;
  }
}
