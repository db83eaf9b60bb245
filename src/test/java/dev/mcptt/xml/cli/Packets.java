package dev.mcptt.xml.cli;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds a capture of raw IPv4 packets between two documentation addresses. */
final class Packets {
  private static final short RAW_IP = 101;
  private static final short SIP_PORT = 5060;

  private final List<byte[]> packets = new ArrayList<>();
  private int sequence = 1;

  void udpInFragments(byte[] message) {
    byte[] datagram =
        ByteBuffer.allocate(8 + message.length)
            .putShort(SIP_PORT)
            .putShort(SIP_PORT)
            .putShort((short) (8 + message.length))
            .putShort((short) 0)
            .put(message)
            .array();
    for (int at = 0; at < datagram.length; at += 800) {
      int end = Math.min(datagram.length, at + 800);
      ip(
          17,
          (end < datagram.length ? 0x2000 : 0) | (at / 8),
          Arrays.copyOfRange(datagram, at, end));
    }
  }

  void tcpInSegments(byte[] stream, int size) {
    for (int at = 0; at < stream.length; at += size) {
      int length = Math.min(size, stream.length - at);
      ip(
          6,
          0,
          ByteBuffer.allocate(20 + length)
              .putShort((short) 40000)
              .putShort(SIP_PORT)
              .putInt(sequence)
              .putInt(1)
              .putShort((short) 0x5018)
              .putShort((short) -1)
              .putInt(0)
              .put(stream, at, length)
              .array());
      sequence += length;
    }
  }

  private void ip(int protocol, int fragment, byte[] payload) {
    packets.add(
        ByteBuffer.allocate(20 + payload.length)
            .putShort((short) 0x4500)
            .putShort((short) (20 + payload.length))
            .putShort((short) 7)
            .putShort((short) fragment)
            .put((byte) 64)
            .put((byte) protocol)
            .putShort((short) 0)
            .putInt(0xC0000207)
            .putInt(0xC0000201)
            .put(payload)
            .array());
  }

  int count() {
    return packets.size();
  }

  byte[] pcap() {
    ByteBuffer file =
        ByteBuffer.allocate(1 << 16)
            .putInt(0xA1B2C3D4)
            .putInt(0x00020004)
            .putLong(0)
            .putInt(65535)
            .putInt(RAW_IP);
    packets.forEach(
        packet -> file.putLong(0).putInt(packet.length).putInt(packet.length).put(packet));
    return Arrays.copyOf(file.array(), file.position());
  }

  byte[] pcapng() {
    ByteBuffer file =
        ByteBuffer.allocate(1 << 16)
            .putInt(0x0A0D0D0A)
            .putInt(28)
            .putInt(0x1A2B3C4D)
            .putInt(0x00010000)
            .putLong(-1)
            .putInt(28);
    file.putInt(1).putInt(20).putShort(RAW_IP).putShort((short) 0).putInt(65535).putInt(20);
    for (byte[] packet : packets) {
      byte[] padded = Arrays.copyOf(packet, (packet.length + 3) & ~3);
      file.putInt(6)
          .putInt(32 + padded.length)
          .putInt(0)
          .putLong(0)
          .putInt(packet.length)
          .putInt(packet.length)
          .put(padded)
          .putInt(32 + padded.length);
    }
    return Arrays.copyOf(file.array(), file.position());
  }
}
