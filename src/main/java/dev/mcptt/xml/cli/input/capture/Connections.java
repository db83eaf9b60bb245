package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.capture.Packet.Field;
import dev.mcptt.xml.cli.input.capture.Reorderer.Segment;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The TCP and SCTP streams that are held open, one for each direction. Past a bound on their number
 * or their octets, the one that was silent longest is closed, and reports what it leaves
 * unfinished.
 */
final class Connections {
  private static final int MOST_STREAMS = 8192;
  private static final int MOST_HELD_MESSAGES = 8;
  private static final int FIN = 0x01;
  private static final int SYN = 0x02;
  private static final int RESET = 0x04;
  private static final int ACK = 0x10;

  /** One direction, and what tshark decrypted of it. */
  private static final class Stream {
    final Reorderer wire;
    @Nullable Receiver decrypted;
    int counted;

    Stream(Reorderer wire) {
      this.wire = wire;
    }
  }

  private final Ledger ledger;
  private final Map<String, Stream> open = new LinkedHashMap<>(64, 0.75f, true);
  private long held;

  Connections(Ledger ledger) {
    this.ledger = ledger;
  }

  void tcp(Packet packet) {
    Passage seen = packet.seen();
    long flags = packet.number(Field.TCP_FLAGS);
    Stream reverse = open.get(key("tcp", seen.destination(), seen.source()));
    if (reverse != null && (flags & (ACK | RESET | SYN)) == ACK) {
      // The last number that it acknowledges may be that of a FIN.
      reverse.wire.reaches(packet.number(Field.TCP_ACKNOWLEDGED) - 1, seen);
    }
    long number = packet.number(Field.TCP_SEQUENCE) + ((flags & SYN) == 0 ? 0 : 1);
    String key = key("tcp", seen.source(), seen.destination());
    Stream stream = stream(key, packet, number, false);
    if ((flags & SYN) != 0 && !stream.wire.startAt(number)) {
      close(stream);
      open.remove(key);
      stream = stream(key, packet, number, false);
      stream.wire.startAt(number);
    }
    int length = (int) packet.number(Field.TCP_LENGTH);
    if (length > 0 && (flags & RESET) == 0) {
      String octets = Packet.octets(packet.last(Field.TCP_PAYLOAD));
      stream.wire.add(
          number,
          new Segment(octets, length, octets.length() < length, seen),
          Unwrapper.isStart(octets));
    }
    if ((flags & FIN) != 0) {
      stream.wire.reaches(number + length, seen);
    }
    if (packet.carries("tls")) {
      decrypted(stream, packet, seen);
    }
    recount(stream);
  }

  private void decrypted(Stream stream, Packet packet, Passage seen) {
    for (String plaintext : packet.all(Field.DATA)) {
      Receiver receiver =
          stream.decrypted == null
              ? new Unwrapper(ledger, packet.hosts(), packet.usesSipPort())
              : stream.decrypted;
      stream.decrypted = receiver;
      receiver.accept(Packet.octets(plaintext), seen);
    }
    if (packet.has(Field.TLS_DATA) && !packet.has(Field.DATA)) {
      ledger.encrypted(packet, stream.decrypted != null);
    }
  }

  /** tshark joins the chunks of a message. Their numbers tell what came twice or never. */
  void sctp(Packet packet) {
    Passage seen = packet.seen();
    List<String> numbers = packet.all(Field.SCTP_SEQUENCE);
    List<String> begins = packet.all(Field.SCTP_BEGINS);
    List<String> ends = packet.all(Field.SCTP_ENDS);
    Iterator<String> messages = packet.all(Field.DATA).iterator();
    for (int i = 0; i < numbers.size(); i++) {
      long number = Long.parseLong(numbers.get(i));
      boolean beginsMessage = i < begins.size() && Packet.isSet(begins.get(i));
      boolean endsMessage = i < ends.size() && Packet.isSet(ends.get(i));
      // tshark shows nothing of a message that lacks a chunk. SIP has the protocol 0 (RFC 4168 5).
      boolean mayHideSip =
          !(beginsMessage && endsMessage) && packet.number(Field.SCTP_PROTOCOL) == 0;
      Stream stream =
          stream(key("sctp", seen.source(), seen.destination()), packet, number, mayHideSip);
      stream.wire.startAt(beginsMessage ? number : number - 1);
      boolean last = i == numbers.size() - 1;
      StringBuilder octets = new StringBuilder();
      while (messages.hasNext() && (last || (endsMessage && octets.isEmpty()))) {
        octets.append(Packet.octets(messages.next()));
      }
      stream.wire.add(
          number, new Segment(octets.toString(), 1, last && packet.isCut(), seen), true);
      stream.wire.reaches(number + (endsMessage ? 1 : 2), seen);
      recount(stream);
    }
  }

  private static String key(String transport, String from, String to) {
    return transport + " " + from + " " + to;
  }

  private Stream stream(String key, Packet packet, long number, boolean mayHideSip) {
    String hosts = packet.hosts();
    boolean likelySip = mayHideSip || packet.usesSipPort();
    String unit = packet.transport().equals("tcp") ? "octet(s)" : "chunk(s)";
    return open.computeIfAbsent(
        key,
        unused ->
            new Stream(new Reorderer(() -> new Unwrapper(ledger, hosts, likelySip), unit, number)));
  }

  private void recount(Stream stream) {
    held -= stream.counted;
    stream.counted = stream.wire.held() + (stream.decrypted == null ? 0 : stream.decrypted.held());
    held += stream.counted;
    Iterator<Stream> oldest = open.values().iterator();
    while (open.size() > 1
        && (open.size() > MOST_STREAMS
            || held
                > (long) MOST_HELD_MESSAGES * Math.max(1 << 20, ledger.intake.largestMessage()))) {
      close(oldest.next());
      oldest.remove();
    }
  }

  private void close(Stream stream) {
    held -= stream.counted;
    stream.wire.close();
    if (stream.decrypted != null) {
      stream.decrypted.close();
    }
  }

  void close() {
    open.values().forEach(this::close);
  }
}
