package dev.mcptt.xml.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times {@code check} in a 64 MB heap on a long log and a long capture, beside tshark's own pass.
 * It needs bash and no class of ours, so {@code java} runs it from this file. Arguments: the
 * command line's jar, and the number of rounds.
 */
public final class Traces {
  private static final long LARGE = 200_000_000;
  private static final int RTP_PACKETS_IN_A_CALL = 500;
  private static final int UDP = 17;
  private static final int TCP = 6;

  /** Seconds. CPU time is user and system time, of child processes too. */
  private record Cost(double wall, double cpu) {}

  /**
   * @param summary what the output must start with, so that a run that skips work does not count
   */
  private record Job(
      String name, Path file, List<String> command, String summary, List<Cost> costs) {
    Cost best() {
      return new Cost(
          costs.stream().mapToDouble(Cost::wall).min().orElseThrow(),
          costs.stream().mapToDouble(Cost::cpu).min().orElseThrow());
    }
  }

  private Traces() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    byte[] sample =
        new ProcessBuilder(java, "-jar", args[0], "sample", "emergency-invite")
            .start()
            .getInputStream()
            .readAllBytes();
    String invite = new String(sample, UTF_8);
    String reply =
        invite.replaceFirst(
            "(?s).*?\r\n(.*?)Content-Type.*", "SIP/2.0 200 OK\r\n$1Content-Length: 0\r\n\r\n");
    List<Job> jobs = new ArrayList<>();
    for (String kind : List.of("capture", "log")) {
      for (long size : List.of(LARGE / 10, LARGE)) {
        Path file = Files.createTempFile("mcptt-xml-", "." + kind);
        file.toFile().deleteOnExit();
        int calls;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          calls =
              kind.equals("log")
                  ? writeLog(out, size, invite, reply)
                  : writeCapture(out, size, invite, reply);
        }
        String summary =
            2 * calls
                + " messages, 0 parts not checked; "
                + 2 * calls
                + " bodies checked: "
                + 2 * calls
                + " passed";
        jobs.add(
            new Job(
                "check, " + kind,
                file,
                List.of(java, "-Xmx64m", "-jar", args[0], "check", file.toString()),
                summary,
                new ArrayList<>()));
      }
    }
    Path capture = jobs.get(1).file();
    Job tshark =
        new Job(
            "tshark -Y sip",
            capture,
            List.of("tshark", "-n", "-r", capture.toString(), "-Y", "sip"),
            "",
            new ArrayList<>());
    jobs.add(tshark);
    for (int round = Integer.parseInt(args[1]); round > 0; round--) {
      for (Job job : jobs) {
        job.costs().add(run(job));
      }
    }
    System.out.println(
        "| Run | MB | Wall, s | CPU, s | MB/s of wall | Wall / tshark | CPU / tshark |");
    for (Job job : jobs) {
      Cost cost = job.best();
      double megabytes = Files.size(job.file()) / 1e6;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.1f | %.1f | %.1f | %.2f | %.2f | %s%n",
          job.name(),
          megabytes,
          cost.wall(),
          cost.cpu(),
          megabytes / cost.wall(),
          cost.wall() / tshark.best().wall(),
          cost.cpu() / tshark.best().cpu(),
          job.summary());
    }
  }

  private static Cost run(Job job) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                "LC_ALL=C; TIMEFORMAT='%R %U %S'; { time \"$@\" 2>/dev/null; } 2>&1",
                "bash"));
    command.addAll(job.command());
    Process process = new ProcessBuilder(command).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (process.waitFor() != 0 || !lines.get(0).startsWith(job.summary())) {
      throw new IllegalStateException(job.name() + " gave " + lines.get(0));
    }
    String[] times = lines.get(lines.size() - 1).split(" ", -1);
    return new Cost(
        Double.parseDouble(times[0]), Double.parseDouble(times[1]) + Double.parseDouble(times[2]));
  }

  /** A server's log with a prefix on every line, and twenty lines of its own for each call. */
  private static int writeLog(OutputStream out, long size, String invite, String reply)
      throws IOException {
    int calls = 0;
    for (long written = 0; written < size; calls++) {
      String time =
          String.format(
              Locale.ROOT,
              "2026-03-01 10:%02d:%02d.%03d ",
              calls / 60_000 % 60,
              calls / 1000 % 60,
              calls % 1000);
      StringBuilder text = new StringBuilder();
      for (String message : List.of(invite, reply)) {
        text.append((time + "DEBUG core: transaction " + calls + " changes its state\n").repeat(9));
        text.append(time).append("INFO net: 192.0.2.7:5060 -> 192.0.2.1:5060\n");
        message
            .lines()
            .forEach(line -> text.append(time).append("TRACE sip: ").append(line).append('\n'));
      }
      out.write(text.toString().getBytes(UTF_8));
      written += text.length();
    }
    return calls;
  }

  /** Calls over UDP and TCP in turn, each with ten seconds of speech. */
  private static int writeCapture(OutputStream out, long size, String invite, String reply)
      throws IOException {
    out.write(
        ByteBuffer.allocate(24)
            .putInt(0xA1B2C3D4)
            .putInt(0x00020004)
            .putLong(0)
            .putInt(65535)
            .putInt(101)
            .array());
    Random random = new Random(1);
    int calls = 0;
    for (long written = 0; written < size; calls++) {
      int protocol = calls % 2 == 0 ? UDP : TCP;
      int port = 20_000 + calls;
      written +=
          packet(
              out, protocol, port, 5060, invite.replace("emergency@", calls + "@").getBytes(UTF_8));
      written +=
          packet(
              out, protocol, 5060, port, reply.replace("emergency@", calls + "@").getBytes(UTF_8));
      for (int i = 0; i < RTP_PACKETS_IN_A_CALL; i++) {
        byte[] rtp = new byte[172];
        random.nextBytes(rtp);
        ByteBuffer.wrap(rtp)
            .putShort((short) 0x8060)
            .putShort((short) i)
            .putInt(160 * i)
            .putInt(calls);
        written += packet(out, UDP, 49170, 49172, rtp);
      }
    }
    return calls;
  }

  private static int packet(OutputStream out, int protocol, int from, int to, byte[] payload)
      throws IOException {
    int length = 20 + (protocol == UDP ? 8 : 20) + payload.length;
    ByteBuffer record = ByteBuffer.allocate(16 + length).putLong(0).putInt(length).putInt(length);
    record
        .putShort((short) 0x4500)
        .putShort((short) length)
        .putInt(0)
        .put((byte) 64)
        .put((byte) protocol)
        .putShort((short) 0);
    record
        .putInt(from == 5060 ? 0xC0000201 : 0xC0000207)
        .putInt(from == 5060 ? 0xC0000207 : 0xC0000201);
    record.putShort((short) from).putShort((short) to);
    if (protocol == UDP) {
      record.putShort((short) (length - 20)).putShort((short) 0);
    } else {
      record.putInt(1).putInt(1).putShort((short) 0x5018).putShort((short) -1).putInt(0);
    }
    out.write(record.put(payload).array());
    return record.capacity();
  }
}
