package dev.mcptt.xml.cli.input.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mcptt.xml.cli.Packets;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.cli.Traces;
import dev.mcptt.xml.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureTest {
  @TempDir Path folder;

  /** CI sets the variable, so that there a missing tshark fails and does not skip. */
  static void needTshark() {
    assumeTrue(
        System.getenv("REQUIRE_TSHARK") != null
            || Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(dir -> Files.isExecutable(Path.of(dir, "tshark"))));
  }

  @Test
  void thePageAndTheBriefLinesNameFramesAndJunitTellsTheMessagesOfOneApart() throws IOException {
    needTshark();
    Packets packets = new Packets();
    packets.udpInFragments(Traces.octets(Traces.SOUND));
    String frame = "frame " + packets.count();
    packets.tcpInSegments(Traces.octets(Traces.SOUND.repeat(2)), 9000);
    Path file = Files.write(folder.resolve("trace"), packets.pcap());
    assertTrue(Run.of("check", "--format=html", file).out().contains(">" + frame + " · INVITE<"));
    assertTrue(Run.of("show", "--brief", file).out().startsWith(frame + " "));
    assertTrue(Run.of("check", "--format=junit", file).out().contains("], message 2, part 2\""));
  }

  @Test
  void checksAFragmentedInviteAndOneSplitOverTcp() throws IOException {
    needTshark();
    Packets packets = new Packets();
    packets.udpInFragments(
        Fixtures.named("emergency-invite")
            .text()
            .replace(">true</mcpttBoolean></alert", ">nope</mcpttBoolean></alert")
            .getBytes(UTF_8));
    int udp = packets.count();
    packets.tcpInSegments(Fixtures.named("private-call-invite-protected").bytes(), 700);
    int tcp = packets.count();
    packets.tcpInSegments(
        Fixtures.named("affiliation-request").text().repeat(2).getBytes(UTF_8), 9000);
    assertTrue(udp > 1 && tcp > udp + 1);
    for (byte[] capture : List.of(packets.pcap(), packets.pcapng())) {
      Path file = Files.write(folder.resolve("trace"), capture);
      assertEquals(
          List.of(
              udp + " emergency mcptt-info false",
              udp + " emergency location-info true",
              tcp + " private mcptt-info true",
              tcp + " private resource-lists true",
              tcp + " private signed true",
              (tcp + 1) + " affiliate mcptt-info true",
              (tcp + 1) + " affiliate pidf true",
              (tcp + 1) + " affiliate mcptt-info true",
              (tcp + 1) + " affiliate pidf true"),
          Run.of(
                  "check",
                  "--format",
                  "json",
                  "--allow-unsigned",
                  "--key",
                  Files.writeString(folder.resolve("key"), Fixtures.testKeyFile()),
                  file)
              .json()
              .stream()
              .map(
                  report ->
                      report.get("frame")
                          + " "
                          + report.get("callId").getAsString().replace("@192.0.2.7", "")
                          + " "
                          + report.get("kind").getAsString()
                          + " "
                          + report.get("valid"))
              .toList());
      assertTrue(
          Run.withInput(capture, "check", "-")
              .out()
              .startsWith("-[frame " + udp + ", Call-ID emergency@192.0.2.7]:"));
    }
  }

  @Test
  void aCutOffCaptureGivesWhatItHasAndSaysSo() {
    needTshark();
    Packets packets = new Packets();
    packets.udpInFragments(Fixtures.named("alert-message").bytes());
    packets.tcpInSegments(Fixtures.named("alert-message").bytes(), 9000);
    Run run =
        Run.withInput(
            Arrays.copyOf(packets.pcap(), packets.pcap().length - 50),
            "check",
            "--format=json",
            "-");
    assertEquals(
        List.of(2, "mcptt-info location-info input.cut"),
        List.of(run.status(), Traces.verdicts(run)));
    assertTrue(run.err().contains("cut short"), run.err());
  }

  @Test
  void withoutTsharkItSaysWhatToInstall() throws Exception {
    Run run =
        Run.forked(
            folder,
            process -> process.environment().put("PATH", folder.toString()),
            "check",
            Files.write(folder.resolve("a.pcap"), new Packets().pcap()));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("apt install tshark"), run.err());
  }
}
