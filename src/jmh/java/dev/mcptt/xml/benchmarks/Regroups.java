package dev.mcptt.xml.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectReader;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.benchmarks.HandModels.Regrouping;
import dev.mcptt.xml.regroup.Regroup;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From the octets of a regroup to the list of its users. */
@State(Scope.Benchmark)
@Warmup(iterations = 8, time = 1)
public class Regroups {
  private final McpttXml xml = McpttXml.create();
  private final ObjectReader jackson = HandModels.mapper().readerFor(Regrouping.class);
  private final byte[] thousand = Inputs.regroup(1_000);
  private final byte[] tenThousand = Inputs.regroup(10_000);

  @TearDown
  public void checkThatAllDidTheSameWork() throws IOException {
    assertEquals(Inputs.users(1_000), users());
    assertEquals(Inputs.users(1_000), usersByJackson());
    assertEquals(Inputs.users(10_000), usersTenfold());
  }

  @Benchmark
  public List<String> users() {
    return xml.decode(Regroup.class, thousand).body().users();
  }

  @Benchmark
  public List<String> usersTenfold() {
    return xml.decode(Regroup.class, tenThousand).body().users();
  }

  @Benchmark
  public List<String> usersByJackson() throws IOException {
    return jackson.<Regrouping>readValue(thousand).params.users;
  }
}
