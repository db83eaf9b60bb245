package dev.mcptt.xml.benchmarks;

import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.Fixtures;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** An emergency INVITE with SDP, an mcptt-info and a location, clear and protected. */
@State(Scope.Benchmark)
@Warmup(iterations = 20, time = 1)
public class ProtectedInvite {
  @Param("invite")
  public String input;

  private final Protection hop = Fixtures.testProtection();
  private final SipBody clear = Fixtures.named("emergency-invite").message().body();
  private final SipBody received = Fixtures.named("emergency-invite-protected").message().body();

  @Benchmark
  public void readClear(Blackhole sink) {
    read(SipBody.parse(clear.contentType(), clear.content()), sink);
  }

  @Benchmark
  public void unprotectAndRead(Blackhole sink) {
    read(hop.unprotect(SipBody.parse(received.contentType(), received.content())), sink);
  }

  @Benchmark
  public byte[] protect() {
    return hop.protect(clear).content();
  }

  private static void read(SipBody body, Blackhole sink) {
    sink.consume(body.find(McpttInfo.class).orElseThrow().body().isEmergency());
    sink.consume(body.find(LocationInfo.class).orElseThrow().body().position());
  }
}
