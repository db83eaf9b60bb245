package dev.mcptt.xml.internal.mime.search;

import dev.mcptt.xml.internal.syntax.Lines;
import java.util.zip.Inflater;

/** Recognises the compressed forms that peers send. */
public final class Compression {
  private Compression() {}

  public static boolean isGzip(byte[] octets) {
    return Lines.startsWith(octets, 0, "\u001F\u008B\u0008");
  }

  /** Peers disagree on whether deflate has the zlib header, which its first two octets prove. */
  public static Inflater inflater(byte[] octets) {
    int header = octets.length < 2 ? 0 : (octets[0] & 0xFF) << 8 | (octets[1] & 0xFF);
    return new Inflater((header & 0x8F00) != 0x0800 || header % 31 != 0);
  }
}
