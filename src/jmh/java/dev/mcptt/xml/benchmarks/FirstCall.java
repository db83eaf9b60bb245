package dev.mcptt.xml.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;

/** Times the first protected INVITE of a fresh JVM, which opens it, reads it and sends it on. */
public final class FirstCall {
  private static final int JVMS = 7;

  /** The medians, in milliseconds. */
  record Times(double cold, double warmUp, double warm) {}

  private FirstCall() {}

  /** Starts cold and warmed JVMs in turn. */
  static Times measure() throws IOException, InterruptedException {
    List<double[]> cold = new ArrayList<>();
    List<double[]> warmed = new ArrayList<>();
    for (int i = 0; i < JVMS; i++) {
      cold.add(inFreshJvm("cold"));
      warmed.add(inFreshJvm("warmed"));
    }
    return new Times(median(cold, 1), median(warmed, 0), median(warmed, 1));
  }

  private static double median(List<double[]> runs, int column) {
    return runs.stream().mapToDouble(run -> run[column]).sorted().toArray()[runs.size() / 2];
  }

  private static double[] inFreshJvm(String mode) throws IOException, InterruptedException {
    SipBody invite = Fixtures.named("emergency-invite-protected").message().body();
    Properties key = new Properties();
    key.load(new StringReader(Fixtures.testKeyFile()));
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-classpath",
                System.getProperty("java.class.path"),
                FirstCall.class.getName(),
                mode,
                invite.contentType(),
                key.getProperty("xpk"),
                key.getProperty("xpk-id"),
                key.getProperty("user"))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream in = jvm.getOutputStream()) {
      in.write(invite.content());
    }
    List<String> nanos = new String(jvm.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (jvm.waitFor() != 0) {
      throw new IllegalStateException("the " + mode + " JVM failed");
    }
    return nanos.stream().mapToDouble(line -> Long.parseLong(line) / 1e6).toArray();
  }

  /** Prints the nanoseconds of warming up and of the call. The fixtures would warm it too. */
  public static void main(String[] args) throws IOException {
    byte[] content = System.in.readAllBytes();
    byte[] key = HexFormat.of().parseHex(args[2]);
    int keyId = HexFormat.fromHexDigits(args[3]);

    long start = System.nanoTime();
    if (args[0].equals("warmed")) {
      McpttXml.create().warmUp();
      Protection.warmUp();
    }
    long ready = System.nanoTime();
    SipBody opened =
        Protection.of(Xpk.of(key, keyId), args[4]).unprotect(SipBody.parse(args[1], content));
    boolean emergency = Invites.Values.of(opened).emergency();
    byte[] sent = Protection.of(Xpk.of(key, 1), "sip:next@fire.example").protect(opened).content();
    long done = System.nanoTime();

    if (!emergency || sent.length <= opened.content().length) {
      throw new IllegalStateException("the INVITE was not read, or not protected");
    }
    System.out.println(ready - start);
    System.out.println(done - ready);
  }
}
