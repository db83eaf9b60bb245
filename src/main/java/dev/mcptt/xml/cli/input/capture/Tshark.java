package dev.mcptt.xml.cli.input.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs tshark for what it is best at: file formats, links, tunnels, IP fragments and decryption.
 *
 * @param tlsKeys a key log file, beside any keys in the user's Wireshark preferences
 */
public record Tshark(@Nullable Path tlsKeys) {
  // Media is most of a capture, and stays inside tshark. An ICMP error only quotes a message.
  // The octets spell /2.0, sip:, xmlns and HEP3; Windows would not pass quotes on.
  // SigComp starts with five bits that are set.
  private static final String FILTER =
      "!icmp && !icmpv6 && (tcp || sctp || esp || dtls.app_data || sigcomp || exported_pdu"
          + " || ip.flags.mf == 1 || ip.frag_offset > 0 || ipv6.fraghdr || udp.port == 5060"
          + " || frame contains 2f:32:2e:30 || frame contains 73:69:70:3a || frame contains 78:6d:6c:6e:73"
          + " || frame contains 48:45:50:33 || udp.payload[0] >= 0xf8)";

  // Without these dissectors, tshark hands over the octets that it would have given them.
  private static final List<String> DISABLED = List.of("sip", "http", "http2", "websocket");
  private static final List<String> PREFERENCES =
      List.of(
          "ip.defragment:TRUE",
          "ipv6.defragment:TRUE",
          "esp.enable_null_encryption_decode_heuristic:TRUE",
          "tcp.reassemble_out_of_order:TRUE",
          "sctp.reassembly:TRUE",
          "sctp.tsn_analysis:FALSE");
  private static final Pattern UNKNOWN_FIELD =
      Pattern.compile(
          "fields aren't valid|(?:neither|not) a (?:valid )?(?:field|protocol)|unknown preference");
  private static final int LONGEST_COMPLAINT = 4096;

  /** Tells whether tshark is there and takes a file for a capture. */
  public boolean recognises(Path file) throws IOException {
    Process tshark;
    try {
      tshark =
          new ProcessBuilder(
                  "tshark",
                  "-n",
                  "-r",
                  file.toAbsolutePath().toString(),
                  "-c",
                  "1",
                  "-T",
                  "fields",
                  "-e",
                  "frame.protocols")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException missing) {
      return false;
    }
    try (InputStream out = tshark.getInputStream()) {
      // It also opens pictures, programs, JSON and Android's logs, which hold no packets.
      return new String(out.readAllBytes(), UTF_8).matches("(?!mime_dlt|json|logcat)\\w(?s).*");
    }
  }

  /**
   * Gives the packets that may matter.
   *
   * @param file the capture, or null if tshark is to read it from the stream
   * @return why tshark stopped before the end, if it did
   */
  Optional<String> run(@Nullable Path file, InputStream stream, Consumer<Packet> each)
      throws IOException {
    Process tshark;
    try {
      tshark = new ProcessBuilder(command(file)).start();
    } catch (IOException missing) {
      throw new IOException(
          "reading a capture needs tshark on the PATH; install it (Debian, Ubuntu: apt install tshark; Fedora: dnf install wireshark-cli; macOS, Windows: Wireshark)",
          missing);
    }
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(tshark.getInputStream(), ISO_8859_1))) {
      Future<Long> feeding =
          inBackground(
              () -> {
                try (OutputStream in = tshark.getOutputStream()) {
                  return stream.transferTo(in);
                }
              });
      Future<String> complaints = inBackground(() -> complaints(tshark.getErrorStream()));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        each.accept(new Packet(line));
      }
      if (tshark.waitFor() != 0) {
        String said = complaints.get();
        return Optional.of(
            (UNKNOWN_FIELD.matcher(said).find()
                    ? "reading a capture needs tshark 3.6 or later, and this one says: "
                    : "tshark could not read all of the capture: ")
                + said);
      }
      // If our own reading failed, tshark took that for the end of the capture.
      feeding.get();
      return Optional.empty();
    } catch (InterruptedException | ExecutionException stopped) {
      throw new IOException(
          "the capture could not be fed to tshark: " + stopped.getMessage(), stopped);
    } finally {
      tshark.destroy();
    }
  }

  private List<String> command(@Nullable Path file) {
    List<String> command =
        new ArrayList<>(
            List.of("tshark", "-n", "-r", file == null ? "-" : file.toAbsolutePath().toString()));
    // Once known as RTP, media is not offered to dozens of other dissectors.
    command.addAll(List.of("--enable-heuristic", "rtp_udp"));
    DISABLED.forEach(protocol -> command.addAll(List.of("--disable-protocol", protocol)));
    PREFERENCES.forEach(preference -> command.addAll(List.of("-o", preference)));
    if (tlsKeys != null) {
      command.addAll(List.of("-o", "tls.keylog_file:" + tlsKeys.toAbsolutePath()));
    }
    command.addAll(List.of("-Y", FILTER, "-T", "fields"));
    for (Packet.Field field : Packet.Field.values()) {
      command.addAll(List.of("-e", field.tsharkName));
    }
    return command;
  }

  private static String complaints(InputStream err) throws IOException {
    String text = new String(err.readNBytes(LONGEST_COMPLAINT), UTF_8);
    err.transferTo(OutputStream.nullOutputStream());
    return text.lines()
        .filter(line -> !line.startsWith("Running as"))
        .collect(Collectors.joining(" "))
        .strip();
  }

  private static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "tshark-pipe");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
