package dev.mcptt.xml.cli.input.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import java.io.ByteArrayOutputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Takes the messages out of the frames of one direction (RFC 6455, RFC 7118 and RFC 7692). */
final class WebSocket {
  private static final int WINDOW = 1 << 15;
  private static final int FINAL = 0x80;
  private static final int COMPRESSED = 0x40;
  private static final int CONTROL = 0x08;
  private static final int MASKED = 0x80;

  private final StringBuilder message = new StringBuilder();
  private boolean compressed;

  /** What was inflated last, to which the next message may refer. */
  private String window = "";

  private static int lengthOctets(CharSequence frame) {
    int small = frame.charAt(1) & ~MASKED;
    return small == 126 ? 2 : small == 127 ? 8 : 0;
  }

  private static int headerLength(CharSequence frame) {
    return 2 + lengthOctets(frame) + ((frame.charAt(1) & MASKED) == 0 ? 0 : 4);
  }

  /** The length of the frame that starts here, or -1 if that cannot be told yet. */
  static int length(CharSequence frame) {
    if (frame.length() < 2 || frame.length() < headerLength(frame)) {
      return -1;
    }
    int octets = lengthOctets(frame);
    long payload =
        octets == 0 ? frame.charAt(1) & ~MASKED : Hep.number(frame.subSequence(2, 2 + octets));
    return payload < 0 || payload > Integer.MAX_VALUE / 2
        ? Integer.MAX_VALUE
        : headerLength(frame) + (int) payload;
  }

  /** Finds frames where the capture lacks the handshake. */
  static boolean startsSipFrame(String octets) {
    return length(octets) > 0
        && (octets.charAt(0) & ~FINAL) >= 1
        && (octets.charAt(0) & ~FINAL) <= 2
        && Signs.ofSip(payload(octets.substring(0, Math.min(octets.length(), 1024))));
  }

  private static String payload(String frame) {
    int header = headerLength(frame);
    char[] payload = frame.substring(header).toCharArray();
    for (int i = 0; i < payload.length && (frame.charAt(1) & MASKED) != 0; i++) {
      payload[i] ^= frame.charAt(header - 4 + i % 4);
    }
    return new String(payload);
  }

  void read(String frame, Passage seen, Ledger ledger) {
    int flags = frame.charAt(0);
    if ((flags & CONTROL) != 0) {
      return;
    }
    compressed = message.isEmpty() ? (flags & COMPRESSED) != 0 : compressed;
    message.append(payload(frame));
    if ((flags & FINAL) != 0) {
      String whole = message.toString();
      message.setLength(0);
      message.trimToSize();
      try {
        String octets = compressed ? inflate(whole, ledger.intake.largestMessage()) : whole;
        if (octets.length() > ledger.intake.largestMessage()) {
          ledger.datagram(octets, seen, ledger.intake.tooLarge(0));
        } else {
          ledger.datagram(octets, seen);
        }
      } catch (DataFormatException broken) {
        ledger.unread(
            seen, Unwrapper.unreadable("a compressed WebSocket message does not inflate"));
      }
    }
  }

  private String inflate(String deflated, int most) throws DataFormatException {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setDictionary(window.getBytes(ISO_8859_1));
      inflater.setInput((deflated + "\0\0\377\377").getBytes(ISO_8859_1));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] piece = new byte[4096];
      for (int size = 1; size > 0 && out.size() <= most; ) {
        size = inflater.inflate(piece);
        out.write(piece, 0, size);
      }
      String octets = out.toString(ISO_8859_1);
      window += octets;
      window = window.substring(Math.max(0, window.length() - WINDOW));
      return octets;
    } finally {
      inflater.end();
    }
  }

  boolean isInMessage() {
    return !message.isEmpty();
  }

  int held() {
    return message.length() + window.length();
  }
}
