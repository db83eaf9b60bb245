package dev.mcptt.xml.benchmarks;

import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.body.Body;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.simpleframework.xml.core.Persister;

/** A typical mcptt-info and a location report, by every contender. */
@State(Scope.Benchmark)
@Warmup(iterations = 8, time = 1)
public class SmallBodies {
  @Param({"info", "location"})
  public String input;

  private final McpttXml xml = McpttXml.create();
  private final Persister simple = new Persister();
  private final XmlMapper jackson = new XmlMapper();
  private PlainWays plain;
  private byte[] bytes;
  private byte[] bare;
  private byte[] unknown;
  private Body body;
  private Class<?> model;
  private Object modelled;

  @Setup
  public void prepare() throws Exception {
    bytes = Inputs.clean(input);
    bare = Inputs.bare(input);
    unknown = Inputs.unknown(input);
    body = xml.decode(bytes).body();
    plain = new PlainWays(body);
    model = input.equals("info") ? HandModels.Info.class : HandModels.Location.class;
    modelled = simpleDecode();
    jackson.setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
  }

  /** A contender that read or wrote less would not be comparable. */
  @TearDown
  public void checkThatAllDidTheSameWork() throws Exception {
    modelled = jacksonDecode();
    byte[] byJackson = simpleEncode();
    modelled = simpleDecode();
    for (byte[] written : List.of(byJackson, simpleEncode(), plain.marshal(plainDecode()))) {
      assertSameContent(bytes, written);
    }
    assertSameContent(bytes, bare);
  }

  @Benchmark
  public void scan(Blackhole sink) throws Exception {
    plain.scan(bytes, sink);
  }

  @Benchmark
  public Object decode() {
    return xml.decode(bytes);
  }

  // On two cores the compiler has none to itself, and takes twice as long.
  @Benchmark
  @Threads(2)
  @Warmup(iterations = 16, time = 1)
  public Object decodeOnTwoThreads() {
    return xml.decode(bytes);
  }

  @Benchmark
  @Threads(2)
  @Warmup(iterations = 16, time = 1)
  public void scanOnTwoThreads(Blackhole sink) throws Exception {
    plain.scan(bytes, sink);
  }

  @Benchmark
  public Object decodeBare() {
    return xml.decode(bare);
  }

  @Benchmark
  public Object decodeUnknown() {
    return xml.decode(unknown);
  }

  @Benchmark
  public Object validate() {
    return xml.validate(bytes);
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
  public Object plainDecodeWithSchema() throws Exception {
    return plain.unmarshalWithSchema(bytes);
  }

  @Benchmark
  public byte[] plainEncode() throws Exception {
    return plain.marshal(body.bound());
  }

  @Benchmark
  public Object simpleDecode() throws Exception {
    return simple.read(model, new ByteArrayInputStream(bytes));
  }

  @Benchmark
  public byte[] simpleEncode() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    simple.write(modelled, out);
    return out.toByteArray();
  }

  @Benchmark
  public Object jacksonDecode() throws Exception {
    return jackson.readValue(bytes, model);
  }

  @Benchmark
  public byte[] jacksonEncode() throws Exception {
    return jackson.writeValueAsBytes(modelled);
  }
}
