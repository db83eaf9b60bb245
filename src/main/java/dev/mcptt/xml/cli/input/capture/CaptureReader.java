package dev.mcptt.xml.cli.input.capture;

import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.input.Intake;
import dev.mcptt.xml.cli.input.Passage;
import dev.mcptt.xml.cli.input.Signs;
import dev.mcptt.xml.cli.input.capture.Packet.Field;
import dev.mcptt.xml.finding.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sends each packet of a capture the way of its transport. SIP is known by its octets, on any port.
 */
public final class CaptureReader {
  private static final int PCAPNG = 0x0A0D0D0A;
  private static final Set<Integer> MAGIC =
      Set.of(0xA1B2C3D4, 0xD4C3B2A1, 0xA1B23C4D, 0x4D3CB2A1, PCAPNG);
  private static final Set<Integer> BYTE_ORDER = Set.of(0x1A2B3C4D, 0x4D3C2B1A);
  private static final Pattern BEGINS_AS_SIP = Pattern.compile("[A-Z-]++ sips?:|SIP/2|HEP3");
  private static final int SIGCOMP = 0xF8;

  private final Ledger ledger;
  private final Fragments fragments;
  private final Connections connections;

  private CaptureReader(Intake intake) {
    ledger = new Ledger(intake);
    fragments = new Fragments(ledger);
    connections = new Connections(ledger);
  }

  /** Tells whether a file is pcap or pcapng, which tshark reads from a pipe. */
  public static boolean isStreamable(byte[] head) {
    ByteBuffer words = ByteBuffer.wrap(head);
    return head.length >= 12
        && MAGIC.contains(words.getInt(0))
        && (words.getInt(0) != PCAPNG || BYTE_ORDER.contains(words.getInt(8)));
  }

  public static void read(Tshark tshark, InputStream capture, Intake intake) throws IOException {
    new CaptureReader(intake).read(tshark, null, capture, frame -> {});
  }

  /** For the formats that tshark reads only from a file. */
  public static void read(Tshark tshark, Path capture, Intake intake, LongConsumer frames)
      throws IOException {
    new CaptureReader(intake).read(tshark, capture, InputStream.nullInputStream(), frames);
  }

  private void read(Tshark tshark, @Nullable Path file, InputStream stream, LongConsumer frames)
      throws IOException {
    Optional<String> failure =
        tshark.run(
            file,
            stream,
            packet -> {
              frames.accept(packet.number(Field.NUMBER));
              take(packet);
            });
    connections.close();
    fragments.close();
    ledger.close();
    if (failure.isPresent()) {
      ledger.unread(Passage.NONE, InputCode.CUT.error(0, failure.get()));
      throw new IOException(failure.get());
    }
  }

  static Finding cutPacket() {
    return InputCode.CUT.error(
        0,
        "the capture has only the start of a packet, so not all of its SIP was checked; capture with a larger snap length (-s 0)");
  }

  private void take(Packet packet) {
    if (fragments.take(packet)) {
      return;
    }
    switch (packet.transport()) {
      case "tcp" -> connections.tcp(packet);
      case "sctp" -> connections.sctp(packet);
      case "udp" -> udp(packet);
      case "esp" -> ledger.encrypted(packet, false);
      default ->
          datagram(
              packet,
              Packet.octets(packet.last(packet.has(Field.EXPORTED) ? Field.EXPORTED : Field.DATA)));
    }
  }

  private void udp(Packet packet) {
    boolean opened =
        packet.has(Field.DATA) && (packet.carries("dtls") || packet.carries("sigcomp"));
    String payload = Packet.octets(packet.last(opened ? Field.DATA : Field.UDP_PAYLOAD));
    if (!opened && packet.has(Field.DTLS_DATA)) {
      ledger.encrypted(packet, false);
    } else if (!payload.isEmpty()
        && payload.charAt(0) >= SIGCOMP
        && (packet.usesSipPort()
            || packet.carries("sigcomp")
            || ledger.hasSipBetween(packet.hosts()))) {
      ledger.unread(packet.seen(), Unwrapper.unreadable("the packet is compressed with SigComp"));
    } else {
      datagram(packet, payload);
    }
  }

  private void datagram(Packet packet, String payload) {
    boolean beginsAsSip = BEGINS_AS_SIP.matcher(payload).lookingAt();
    if (beginsAsSip) {
      ledger.sipBetween(packet.hosts());
    }
    if (packet.lacksPayload()) {
      if (beginsAsSip || packet.usesSipPort() || Signs.ofEither(payload)) {
        ledger.datagram(payload, packet.seen(), cutPacket());
      }
    } else if (payload.startsWith(Hep.MAGIC)) {
      Hep.read(payload, packet.seen(), ledger);
    } else {
      ledger.datagram(payload, packet.seen());
    }
  }
}
