package dev.mcptt.xml.cli.input.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mcptt.xml.cli.input.Passage;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Version 3 of the protocol in which servers copy their SIP to a collector such as Homer. */
final class Hep {
  static final String MAGIC = "HEP3";
  private static final int HEADER = 6;
  private static final int TYPE = 11;
  private static final int PAYLOAD = 15;
  private static final int COMPRESSED = 16;

  private Hep() {}

  /** The length of the packet that starts here, or -1 if that cannot be told yet. */
  static int length(CharSequence octets) {
    return octets.length() < HEADER ? -1 : Math.max(HEADER, (int) number(octets.subSequence(4, 6)));
  }

  /** The message gets the time and the addresses of the original. */
  static void read(String packet, Passage carrier, Ledger ledger) {
    Map<Integer, String> chunks = new HashMap<>();
    int at = HEADER;
    while (at + HEADER <= packet.length()) {
      int end = at + length(packet.subSequence(at, at + HEADER));
      if (end > packet.length()) {
        break;
      }
      // The vendor's number stands before the type, and is 0 for the generic chunks.
      chunks.put((int) number(packet.subSequence(at, at + 4)), packet.substring(at + HEADER, end));
      at = end;
    }
    String payload = chunks.get(PAYLOAD);
    if (at != packet.length()) {
      ledger.datagram("", carrier, Unwrapper.unreadable("a HEP packet is malformed"));
    } else if (chunks.containsKey(COMPRESSED)) {
      ledger.datagram("", carrier, Unwrapper.unreadable("a HEP packet is compressed"));
    } else if (payload != null && number(chunks.getOrDefault(TYPE, "\1")) == 1) {
      String seconds = chunks.getOrDefault(9, "");
      String micros = chunks.getOrDefault(10, "");
      String time =
          seconds.length() == 4 && micros.length() <= 4
              ? Instant.ofEpochSecond(number(seconds), 1000 * number(micros)).toString()
              : carrier.time();
      ledger.datagram(
          payload, new Passage(carrier.frame(), time, endpoint(chunks, 3), endpoint(chunks, 4)));
    }
  }

  /** An IPv4 address has the given type, one of IPv6 two more, and the port four more. */
  private static String endpoint(Map<Integer, String> chunks, int type) {
    String address = chunks.getOrDefault(type, chunks.getOrDefault(type + 2, ""));
    String port = chunks.get(type + 4);
    try {
      return Passage.endpoint(
          InetAddress.getByAddress(address.getBytes(ISO_8859_1)).getHostAddress(),
          port == null ? "" : Long.toString(number(port)));
    } catch (UnknownHostException wrongLength) {
      return "";
    }
  }

  /** In network order. */
  static long number(CharSequence octets) {
    return octets.chars().asLongStream().reduce(0, (high, low) -> high << 8 | low);
  }
}
