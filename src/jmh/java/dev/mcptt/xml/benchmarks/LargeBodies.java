package dev.mcptt.xml.benchmarks;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A regroup of many users. */
@State(Scope.Benchmark)
@Warmup(iterations = 8, time = 1)
public class LargeBodies {
  @Param({"1000", "10000"})
  public String input;

  private final McpttXml xml = McpttXml.create();
  private PlainWays plain;
  private byte[] bytes;
  private Body body;

  @Setup
  public void prepare() throws Exception {
    bytes = Inputs.regroup(Integer.parseInt(input));
    body = xml.decode(bytes).body();
    plain = new PlainWays(body);
  }

  @Benchmark
  public void scan(Blackhole sink) throws Exception {
    plain.scan(bytes, sink);
  }

  @Benchmark
  public Object decode() {
    return xml.decode(bytes);
  }

  @Benchmark
  public byte[] encode() {
    return xml.encode(body);
  }

  @Benchmark
  public Object plainDecode() throws Exception {
    return plain.unmarshal(bytes);
  }

  @Benchmark
  public byte[] plainEncode() throws Exception {
    return plain.marshal(body.bound());
  }
}
