package dev.mcptt.xml.cli.input.capture;

import static dev.mcptt.xml.Samples.wrapped;
import static dev.mcptt.xml.cli.Packets.TCP;
import static dev.mcptt.xml.cli.Packets.UDP;
import static dev.mcptt.xml.cli.Packets.fragments;
import static dev.mcptt.xml.cli.Packets.ip;
import static dev.mcptt.xml.cli.Packets.ipv6;
import static dev.mcptt.xml.cli.Packets.join;
import static dev.mcptt.xml.cli.Packets.segments;
import static dev.mcptt.xml.cli.Packets.tcp;
import static dev.mcptt.xml.cli.Packets.udp;
import static dev.mcptt.xml.cli.Traces.FAILS;
import static dev.mcptt.xml.cli.Traces.FAULTY;
import static dev.mcptt.xml.cli.Traces.PASSES;
import static dev.mcptt.xml.cli.Traces.REPLY;
import static dev.mcptt.xml.cli.Traces.SOUND;
import static dev.mcptt.xml.cli.Traces.carrying;
import static dev.mcptt.xml.cli.Traces.check;
import static dev.mcptt.xml.cli.Traces.gzipped;
import static dev.mcptt.xml.cli.Traces.octets;
import static dev.mcptt.xml.cli.Traces.passage;
import static dev.mcptt.xml.cli.Traces.verdicts;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.cli.Packets;
import dev.mcptt.xml.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A message has one verdict however it travelled, and what a capture lost is an error. */
class TransportsTest {
  private static final int GRE = 47;
  private static final int ESP = 50;
  private static final int SCTP = 132;
  private static final byte[] DATAGRAM = udp(5072, octets(FAULTY));
  private static final String UPGRADE = "GET / HTTP/1.1\r\nUpgrade: websocket\r\n\r\n";

  @TempDir Path folder;

  @BeforeEach
  void needTshark() {
    CaptureTest.needTshark();
  }

  private static String verdictsOf(Packets packets) {
    return verdicts(check(packets.pcap()));
  }

  private static Packets stream(int port, String octets, int size) {
    return new Packets().add(segments(port, 1, octets(octets), size));
  }

  private static byte[] chunk(int number, int flags, String data) {
    ByteBuffer header =
        ByteBuffer.allocate(16)
            .putShort((short) flags)
            .putShort((short) (16 + data.length()))
            .putInt(number);
    return join(header, octets(data + "\0".repeat(-data.length() & 3)));
  }

  private static byte[] sctp(byte[]... chunks) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(chunks).forEach(all::writeBytes);
    return ip(
        SCTP,
        0,
        join(
            ByteBuffer.allocate(12).putShort((short) 5060).putShort((short) 5060).putInt(9),
            all.toByteArray()));
  }

  private static String frame(int flags, String payload) {
    StringBuilder frame = new StringBuilder().append((char) flags).append((char) 0xFE);
    frame
        .append((char) (payload.length() >> 8))
        .append((char) (payload.length() & 0xFF))
        .append("mask");
    IntStream.range(0, payload.length())
        .forEach(i -> frame.append((char) (payload.charAt(i) ^ "mask".charAt(i % 4))));
    return frame.toString();
  }

  private static String hep(String message) {
    ByteBuffer header =
        ByteBuffer.allocate(30).put(octets("HEP3")).putShort((short) (30 + message.length()));
    header
        .putInt(3)
        .putShort((short) 10)
        .putInt(0xC6336401)
        .putInt(7)
        .putShort((short) 8)
        .putShort((short) 6060);
    return new String(
            header.putInt(15).putShort((short) (6 + message.length())).array(), ISO_8859_1)
        + message;
  }

  @Test
  void readsThroughLinksAndTunnelsOnAnyPort() {
    byte[] inner = ip(UDP, 0, DATAGRAM);
    ByteBuffer gtp =
        ByteBuffer.allocate(8).putShort((short) 0x30FF).putShort((short) inner.length).putInt(1);
    ByteBuffer vlan =
        ByteBuffer.allocate(22)
            .putInt(0x6558)
            .put(new byte[12])
            .putInt(0x81000005)
            .putShort((short) 0x0800);
    byte[] clear = udp(5100, octets(FAULTY + " ".repeat(-(FAULTY.length() + 2) & 3)));
    ByteBuffer esp =
        ByteBuffer.allocate(22 + clear.length)
            .putInt(256)
            .putInt(1)
            .put(clear)
            .putShort((short) UDP);
    Packets packets =
        new Packets()
            .add(ipv6(UDP, DATAGRAM))
            .add(ip(UDP, 0, udp(2152, join(gtp, inner))))
            .add(ip(GRE, 0, join(vlan, inner)))
            .add(ip(ESP, 0, esp.array()))
            .add(
                ip(
                    1,
                    0,
                    join(
                        ByteBuffer.allocate(8).putShort((short) 0x0303),
                        Arrays.copyOf(inner, 500))));
    Run run = check(packets.pcap());
    assertEquals((FAILS + " ").repeat(4).strip(), verdicts(run));
    assertEquals(
        "1970-01-01T00:00:00Z [2001:db8::7]:40000 [2001:db8::1]:5072", passage(run.json().get(0)));
  }

  @Test
  void readsEveryFileFormatOfTsharkZippedOrNot() throws Exception {
    Path pcap = Files.write(folder.resolve("a"), new Packets().add(ip(UDP, 0, DATAGRAM)).pcap());
    assertEquals(FAILS, verdicts(check(gzipped(Files.readAllBytes(pcap)))));
    Path other = folder.resolve("b");
    new ProcessBuilder("tshark", "-r", pcap.toString(), "-F", "modpcap", "-w", other.toString())
        .start()
        .waitFor();
    assertEquals(FAILS, verdicts(Run.of("check", "--format=json", other)));
    assertEquals(FAILS, verdicts(check(gzipped(Files.readAllBytes(other)))));
  }

  @Test
  void segmentsInAnyOrderAndTwiceOverGiveEachMessageOnce() {
    String all = "\r\n\r\n" + SOUND + "\r\n" + REPLY + FAULTY;
    Packets packets = new Packets();
    Random random = new Random(1);
    for (int port = 6060; port < 6080; port++) {
      // The sequence numbers wrap, and the second copy is cut elsewhere.
      List<byte[]> segments = segments(port, -2000, octets(all), 7 + random.nextInt(1400));
      segments.addAll(segments(port, -2000, octets(all), 7 + random.nextInt(1400)));
      Collections.shuffle(segments, random);
      if (port % 2 == 0) {
        packets.add(ip(TCP, 0, tcp(40000, port, -2001, 0x02, new byte[0])));
      }
      packets.add(segments);
    }
    assertEquals((PASSES + " " + FAILS + " ").repeat(20).strip(), verdictsOf(packets));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1800, 1900, 9000})
  void aWrongLengthHasTheVerdictOfTheText(int length) {
    String wrong = SOUND.replace(": 1884", ": " + length);
    String text = wrong + FAULTY + wrong.stripTrailing() + REPLY + wrong;
    Packets packets = stream(5060, text, 500);
    assertTrue(verdicts(text).startsWith("mcptt-info mime.content-length location-info " + FAILS));
    assertEquals(verdicts(text), verdictsOf(packets));
    assertEquals(
        verdicts(wrong), verdictsOf(new Packets().add(ip(UDP, 0, udp(5060, octets(wrong))))));
  }

  @Test
  void goesOnAfterAGapAndReportsItOnce() {
    List<byte[]> whole = segments(6060, 1, octets(SOUND + SOUND + FAULTY), SOUND.length());
    whole.remove(1);
    assertEquals(PASSES + " input.gap " + FAILS, verdictsOf(new Packets().add(whole)));
    List<byte[]> pieces = segments(6060, 1, octets(SOUND + FAULTY), 500);
    pieces.remove(1);
    assertEquals("input.gap " + FAILS, verdictsOf(new Packets().add(pieces)));
    Packets lostAtTheEnd =
        stream(6060, SOUND, 9000).add(ip(TCP, 0, tcp(40000, 6060, 5000, 0x11, new byte[0])));
    assertEquals(PASSES + " input.gap", verdictsOf(lostAtTheEnd));
  }

  @Test
  void aStreamThatStartsOrEndsInsideAMessageSaysSo() {
    assertEquals(
        "input.stray " + PASSES + " input.cut",
        verdictsOf(stream(6060, SOUND.substring(2000) + SOUND + SOUND.substring(0, 600), 700)));
    assertEquals(PASSES + " input.cut", verdictsOf(stream(6060, SOUND + "INVITE sip:", 9000)));
  }

  @Test
  void aShortSnapLengthIsAnError() {
    for (int length : List.of(54, 200)) {
      assertEquals(
          "input.cut input.cut",
          verdictsOf(stream(5060, SOUND, 9000).add(ip(UDP, 0, DATAGRAM)).snappedAt(length)));
    }
  }

  @Test
  void aMissingFragmentIsAnErrorAndASecondCopyIsNone() {
    List<byte[]> fragments = fragments(octets(FAULTY));
    assertEquals("input.fragment", verdictsOf(new Packets().add(fragments.subList(1, 3))));
    Packets mirrored = new Packets();
    fragments.forEach(fragment -> mirrored.add(fragment).add(fragment));
    assertEquals(FAILS, verdictsOf(mirrored));
  }

  @Test
  void readsSctp() {
    byte[] last = sctp(chunk(6, 1, FAULTY.substring(1000)), chunk(7, 3, SOUND));
    Packets packets =
        new Packets()
            .add(sctp(chunk(5, 2, FAULTY.substring(0, 1000))))
            .add(last)
            .add(last)
            .add(sctp(chunk(9, 3, SOUND)));
    assertEquals(FAILS + " " + PASSES + " input.gap " + PASSES, verdictsOf(packets));
  }

  @Test
  void anSctpMessageThatLacksAChunkIsReportedThoughNoOtherIsWhole() {
    byte[] first = sctp(chunk(5, 2, SOUND.substring(0, 700)));
    byte[] last = sctp(chunk(7, 1, SOUND.substring(1400)));
    assertEquals("input.gap", verdictsOf(new Packets().add(first).add(last)));
    assertEquals("input.gap", verdictsOf(new Packets().add(first)));
    assertEquals("input.gap", verdictsOf(new Packets().add(last)));
  }

  @Test
  void reportsWrappersThatShowNoTextOfSip() {
    for (String wrapped :
        List.of("HEP3\0\20\0\0\0\20\0\12x\234\3\0", "\370\1\2\3 SigComp", "\2\20\2\21" + SOUND)) {
      assertEquals(
          "input.wrapper",
          verdictsOf(
              new Packets()
                  .add(ip(UDP, 0, udp(6060, octets(REPLY))))
                  .add(ip(UDP, 0, udp(6060, octets(wrapped))))),
          wrapped);
    }
  }

  @Test
  void readsWebSocketWithOrWithoutItsHandshake() {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    StringBuilder frames =
        new StringBuilder(
            frame(0x01, FAULTY.substring(0, 900))
                + frame(0x89, "ping")
                + frame(0x80, FAULTY.substring(900)));
    for (int i = 0; i < 2; i++) {
      byte[] out = new byte[4000];
      deflater.setInput(octets(SOUND));
      frames.append(
          frame(
              0xC1,
              new String(
                  out,
                  0,
                  deflater.deflate(out, 0, out.length, Deflater.SYNC_FLUSH) - 4,
                  ISO_8859_1)));
    }
    deflater.end();
    for (String handshake : List.of(UPGRADE, "")) {
      assertEquals(
          FAILS + " " + PASSES + " " + PASSES, verdictsOf(stream(8080, handshake + frames, 600)));
    }
  }

  @Test
  void readsHepAndReportsOtherWrappers() {
    Run run =
        check(
            stream(9060, hep(FAULTY) + hep(SOUND), 800)
                .add(ip(UDP, 0, udp(9060, octets(hep(SOUND)))))
                .pcap());
    assertEquals(FAILS + " " + PASSES + " " + PASSES, verdicts(run));
    assertEquals("198.51.100.1:6060", run.json().get(0).get("source").getAsString());
    assertEquals(
        "input.wrapper",
        verdictsOf(new Packets().add(ip(UDP, 0, udp(9999, octets("\1\2\3\4" + SOUND))))));
  }

  @Test
  void encryptedTrafficFailsUnlessItsKeysAreGiven() throws IOException {
    byte[] tls = Files.readAllBytes(Path.of("src/test/resources/traces/tls.pcap"));
    assertEquals("input.encrypted", verdicts(check(tls)));
    assertEquals(
        "mcptt-info ".repeat(4).strip(),
        verdicts(check(tls, "--tls-keys=src/test/resources/traces/tls-keys.txt")));
    byte[] noise = new byte[400];
    new Random(1).nextBytes(noise);
    assertEquals(
        "input.encrypted",
        verdictsOf(new Packets().add(ip(UDP, 0, udp(5060, octets(REPLY)))).add(ip(ESP, 0, noise))));
  }

  @Test
  void aCaptureWithoutSipPassesAndSaysSo() {
    Run run =
        check(
            stream(8000, "GET / HTTP/1.1\r\n\r\nhello\r\n", 9000)
                .add(ip(UDP, 0, udp(49170, new byte[172])))
                .pcap());
    assertEquals(new Run(0, "", "-: nothing to check: it holds no SIP message\n"), run);
  }

  @Test
  @Tag("heap")
  void streamsThatHoldMoreThanTheHeapAreClosedAndReported() throws Exception {
    byte[] unfinished = octets(carrying("text/plain", "x".repeat(90_000)).substring(0, 60_000));
    Packets packets = new Packets();
    IntStream.range(0, 1300).forEach(i -> packets.add(segments(10_000 + i, 1, unfinished, 60_000)));
    Run run =
        Run.forked(
            folder,
            process -> {},
            "check",
            "--format=json",
            Files.write(folder.resolve("a"), packets.pcap()));
    assertEquals("input.cut ".repeat(1300).strip(), verdicts(run));
  }
}
