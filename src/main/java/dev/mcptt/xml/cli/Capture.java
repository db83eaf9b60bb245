package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.mcptt.xml.sip.SipMessage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the SIP messages out of a capture with tshark, which reassembles IP fragments and TCP. */
final class Capture {
  private static final int PCAPNG = 0x0A0D0D0A;
  private static final Set<Integer> MAGIC =
      Set.of(0xA1B2C3D4, 0xD4C3B2A1, 0xA1B23C4D, 0x4D3CB2A1, PCAPNG);
  private static final Set<Integer> BYTE_ORDER = Set.of(0x1A2B3C4D, 0x4D3C2B1A);

  // -n: no name look-ups. An ICMP error quotes the start of a message, which is not one.
  private static final List<String> COMMAND =
      List.of(
          "tshark",
          "-n",
          "-r",
          "-",
          "-o",
          "tcp.reassemble_out_of_order:TRUE",
          "-Y",
          "sip && !icmp && !icmpv6",
          "-T",
          "json",
          "-x",
          "-j",
          "frame",
          "--no-duplicate-keys");

  private Capture() {}

  static boolean isCapture(byte[] head) {
    ByteBuffer words = ByteBuffer.wrap(head);
    return head.length >= 12
        && MAGIC.contains(words.getInt(0))
        && (words.getInt(0) != PCAPNG || BYTE_ORDER.contains(words.getInt(8)));
  }

  static void read(InputStream capture, Console console, BiConsumer<Long, byte[]> each)
      throws IOException {
    Process tshark;
    try {
      tshark = new ProcessBuilder(COMMAND).start();
    } catch (IOException missing) {
      throw new IOException(
          "reading a capture needs tshark on the PATH; install it (Debian, Ubuntu: apt install tshark; Fedora: dnf install wireshark-cli; macOS, Windows: Wireshark)",
          missing);
    }
    try {
      Future<Long> feeding =
          inBackground(
              () -> {
                try (OutputStream in = tshark.getOutputStream()) {
                  return capture.transferTo(in);
                }
              });
      Future<String> complaints =
          inBackground(() -> new String(tshark.getErrorStream().readAllBytes(), UTF_8));
      int messages = readPackets(tshark.getInputStream(), console, each);
      if (tshark.waitFor() != 0) {
        throw new IOException(
            "tshark could not read all of the capture: "
                + complaints
                    .get()
                    .lines()
                    .filter(line -> !line.startsWith("Running as"))
                    .collect(Collectors.joining(" "))
                    .strip());
      }
      // If our own reading failed, tshark took that for the end of the capture.
      feeding.get();
      if (messages == 0) {
        console.note(
            "the capture holds no SIP message that tshark can read; SIP over TLS or IPsec needs its keys in Wireshark's preferences");
      }
    } catch (InterruptedException | ExecutionException stopped) {
      throw new IOException("the capture could not be fed to tshark", stopped);
    } finally {
      tshark.destroy();
    }
  }

  private static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "tshark-pipe");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static int readPackets(InputStream output, Console console, BiConsumer<Long, byte[]> each)
      throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(output);
    buffered.mark(1);
    if (buffered.read() < 0) {
      return 0;
    }
    buffered.reset();
    JsonReader json = new JsonReader(new InputStreamReader(buffered, UTF_8));
    int messages = 0;
    json.beginArray();
    while (json.hasNext()) {
      JsonObject layers =
          JsonParser.parseReader(json)
              .getAsJsonObject()
              .getAsJsonObject("_source")
              .getAsJsonObject("layers");
      long frame = layers.getAsJsonObject("frame").get("frame.number").getAsLong();
      console.progress(() -> "frame " + frame);
      for (byte[] message : octets(layers.get("sip_raw"))) {
        if (SipMessage.isMessage(message)) {
          each.accept(frame, message);
          messages++;
        }
      }
    }
    return messages;
  }

  /** One message is an array that starts with its hex; several in a frame are an array of those. */
  private static List<byte[]> octets(@Nullable JsonElement raw) {
    if (raw == null) {
      return List.of();
    }
    JsonArray items = raw.getAsJsonArray();
    return items.get(0).isJsonArray()
        ? items.asList().stream().flatMap(item -> octets(item).stream()).toList()
        : List.of(HexFormat.of().parseHex(items.get(0).getAsString()));
  }
}
