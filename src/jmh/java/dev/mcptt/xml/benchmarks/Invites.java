package dev.mcptt.xml.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Position;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** An emergency INVITE with SDP, an mcptt-info and a location, clear and protected. */
@State(Scope.Benchmark)
@Warmup(iterations = 20, time = 1)
public class Invites {
  /** What a server takes from the two bodies. */
  public record Values(boolean emergency, Position position) {
    static Values of(SipBody body) {
      return new Values(
          body.find(McpttInfo.class).orElseThrow().body().isEmergency(),
          body.find(LocationInfo.class).orElseThrow().body().position().orElseThrow());
    }
  }

  private final Protection hop = Fixtures.testProtection();
  private final SipBody clear = Fixtures.named("emergency-invite").message().body();
  private final SipBody sealed = Fixtures.named("emergency-invite-protected").message().body();

  @TearDown
  public void checkThatAllDidTheSameWork() {
    assertEquals(readClear(), open());
    assertEquals(
        readClear(), Values.of(hop.unprotect(SipBody.parse(clear.contentType(), protect()))));
  }

  @Benchmark
  public Values readClear() {
    return Values.of(SipBody.parse(clear.contentType(), clear.content()));
  }

  @Benchmark
  public Values open() {
    return Values.of(hop.unprotect(SipBody.parse(sealed.contentType(), sealed.content())));
  }

  @Benchmark
  public byte[] protect() {
    return hop.protect(clear).content();
  }
}
