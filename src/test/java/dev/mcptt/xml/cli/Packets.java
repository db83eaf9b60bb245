package dev.mcptt.xml.cli;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds a capture of raw IP packets between two documentation addresses. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer comes from allocate.
public final class Packets {
  public static final int TCP = 6;
  public static final int UDP = 17;
  private static final short RAW_IP = 101;

  private final List<byte[]> packets = new ArrayList<>();
  private int sequence = 1;
  private int snapLength = 65535;

  public static byte[] join(ByteBuffer header, byte[] payload) {
    return ByteBuffer.allocate(header.capacity() + payload.length)
        .put(header.array())
        .put(payload)
        .array();
  }

  public static byte[] udp(int port, byte[] payload) {
    return join(
        ByteBuffer.allocate(8)
            .putShort((short) 40000)
            .putShort((short) port)
            .putShort((short) (8 + payload.length)),
        payload);
  }

  public static byte[] tcp(int from, int to, int sequence, int flags, byte[] payload) {
    return join(
        ByteBuffer.allocate(20)
            .putShort((short) from)
            .putShort((short) to)
            .putInt(sequence)
            .putInt(1)
            .putShort((short) (0x5000 | flags))
            .putShort((short) -1),
        payload);
  }

  public static byte[] ip(int protocol, int fragment, byte[] payload) {
    return join(
        ByteBuffer.allocate(20)
            .putShort((short) 0x4500)
            .putShort((short) (20 + payload.length))
            .putShort((short) 7)
            .putShort((short) fragment)
            .put((byte) 64)
            .put((byte) protocol)
            .putShort((short) 0)
            .putInt(0xC0000207)
            .putInt(0xC0000201),
        payload);
  }

  public static byte[] ipv6(int protocol, byte[] payload) {
    return join(
        ByteBuffer.allocate(40)
            .putInt(0x60000000)
            .putShort((short) payload.length)
            .put((byte) protocol)
            .put((byte) 64)
            .putLong(0x20010DB8L << 32)
            .putLong(7)
            .putLong(0x20010DB8L << 32)
            .putLong(1),
        payload);
  }

  public static List<byte[]> fragments(byte[] message) {
    byte[] datagram = udp(5060, message);
    List<byte[]> fragments = new ArrayList<>();
    for (int at = 0; at < datagram.length; at += 800) {
      int end = Math.min(datagram.length, at + 800);
      fragments.add(
          ip(
              UDP,
              (end < datagram.length ? 0x2000 : 0) | (at / 8),
              Arrays.copyOfRange(datagram, at, end)));
    }
    return fragments;
  }

  public static List<byte[]> segments(int port, int first, byte[] stream, int size) {
    List<byte[]> segments = new ArrayList<>();
    for (int at = 0; at < stream.length; at += size) {
      byte[] piece = Arrays.copyOfRange(stream, at, Math.min(stream.length, at + size));
      segments.add(ip(TCP, 0, tcp(40000, port, first + at, 0x18, piece)));
    }
    return segments;
  }

  public Packets add(List<byte[]> more) {
    packets.addAll(more);
    return this;
  }

  public Packets add(byte[] packet) {
    return add(List.of(packet));
  }

  public Packets snappedAt(int length) {
    snapLength = length;
    return this;
  }

  public void udpInFragments(byte[] message) {
    add(fragments(message));
  }

  public void tcpInSegments(byte[] stream, int size) {
    add(segments(5060, sequence, stream, size));
    sequence += stream.length;
  }

  private ByteBuffer room() {
    return ByteBuffer.allocate(64 + packets.stream().mapToInt(packet -> 40 + packet.length).sum());
  }

  public int count() {
    return packets.size();
  }

  public byte[] pcap() {
    ByteBuffer file =
        room().putInt(0xA1B2C3D4).putInt(0x00020004).putLong(0).putInt(65535).putInt(RAW_IP);
    packets.forEach(
        packet -> {
          int kept = Math.min(snapLength, packet.length);
          file.putLong(0).putInt(kept).putInt(packet.length).put(packet, 0, kept);
        });
    return Arrays.copyOf(file.array(), file.position());
  }

  public byte[] pcapng() {
    ByteBuffer file =
        room()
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
