package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Samples;
import org.junit.jupiter.api.Test;

class ReleaseOptionTest {
  private static final byte[] GATEWAY =
      Samples.infoXml("<gw-mcptt-usage>true</gw-mcptt-usage>").getBytes(UTF_8);

  @Test
  void anElementThatAReleaseRejectsFails() {
    Run old = Run.withInput(GATEWAY, "check", "--release", 17, "-");
    assertEquals(1, old.status());
    assertTrue(old.out().contains("[schema.release]"), old.out());
    assertEquals(0, Run.withInput(GATEWAY, "check", "--release", 19, "-").status());
    assertEquals(0, Run.withInput(GATEWAY, "check", "-").status());
  }

  @Test
  void anEarlierReleaseIsRefusedByName() {
    Run run = Run.withInput(GATEWAY, "check", "--release", 16, "-");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("Release 16"), run.err());
  }
}
