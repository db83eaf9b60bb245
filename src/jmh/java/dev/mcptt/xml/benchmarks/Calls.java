package dev.mcptt.xml.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.benchmarks.HandModels.Call;
import dev.mcptt.xml.benchmarks.HandModels.Content;
import dev.mcptt.xml.benchmarks.HandModels.Extensions;
import dev.mcptt.xml.benchmarks.HandModels.Params;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The mcptt-info of an emergency call: from octets to its six values, and from values to octets.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 8, time = 1)
public class Calls {
  /** What a server takes from the body. */
  public record Values(
      String sessionType,
      String group,
      String caller,
      boolean emergency,
      String organisation,
      int priority) {}

  private final McpttXml xml = McpttXml.create();
  private final ObjectReader jacksonReader = HandModels.mapper().readerFor(Call.class);
  private final ObjectWriter jacksonWriter = HandModels.mapper().writerFor(Call.class);
  private final WstxInputFactory woodstox = new WstxInputFactory();
  private final byte[] clean = Inputs.call();
  private final byte[] bare = Inputs.bareCall();
  private final byte[] extended = Inputs.extendedCall();
  private final Values given =
      new Values(
          "prearranged",
          "sip:north@fire.example",
          "sip:engine-7@fire.example",
          true,
          "Brandvæsen Nord",
          15);

  /**
   * Woodstox keeps the names that a reader has met in one table for all. Jackson's readers do not
   * add to it, and copy it for each body unless another has put the names there.
   */
  @Setup
  public void teachWoodstoxTheNames() {
    read();
  }

  /** A contender that read or wrote less would not be comparable. */
  @TearDown
  public void checkThatAllDidTheSameWork() throws IOException {
    for (Values values :
        List.of(read(), readByJackson(), readBare(), readExtended(), valuesOf(build()))) {
      assertEquals(given, values);
    }
    assertEquals(xml.decode(build()).body(), xml.decode(buildByJackson()).body());
  }

  @Benchmark
  public Values read() {
    return valuesOf(clean);
  }

  // On two cores the compiler has none to itself, and takes twice as long.
  @Benchmark
  @Threads(2)
  @Warmup(iterations = 16, time = 1)
  public Values readOnTwoThreads() {
    return valuesOf(clean);
  }

  @Benchmark
  public Values readBare() {
    return valuesOf(bare);
  }

  @Benchmark
  public Values readExtended() {
    return valuesOf(extended);
  }

  private Values valuesOf(byte[] bytes) {
    McpttInfo call = xml.decode(McpttInfo.class, bytes).body();
    return new Values(
        call.sessionType().orElseThrow().text(),
        call.requestUri().orElseThrow(),
        call.callingUserId().orElseThrow(),
        call.isEmergency(),
        call.require(Info.MC_ORG),
        call.require(Info.USER_REQUESTED_PRIORITY));
  }

  @Benchmark
  public Values readByJackson() throws IOException {
    Params params = jacksonReader.<Call>readValue(clean).params;
    return new Values(
        params.sessionType,
        params.requestUri.uri,
        params.callingUserId.uri,
        params.emergency.flag,
        params.organisation,
        params.anyExt.priority);
  }

  /** The floor under both: takes every name, attribute and text, and keeps none. */
  @Benchmark
  public void scanByWoodstox(Blackhole sink) throws XMLStreamException {
    XMLStreamReader in = woodstox.createXMLStreamReader(new ByteArrayInputStream(clean));
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        sink.consume(in.getLocalName());
        for (int i = 0; i < in.getAttributeCount(); i++) {
          sink.consume(in.getAttributeValue(i));
        }
      } else if (event == XMLStreamConstants.CHARACTERS) {
        sink.consume(in.getText());
      }
    }
    in.close();
  }

  @Benchmark
  public Object validate() {
    return xml.validate(clean);
  }

  @Benchmark
  public byte[] build() {
    return xml.encode(
        McpttInfo.emergencyCall(SessionType.PREARRANGED, given.group)
            .set(Info.CALLING_USER_ID, given.caller)
            .set(Info.MC_ORG, given.organisation)
            .set(Info.USER_REQUESTED_PRIORITY, given.priority));
  }

  @Benchmark
  public byte[] buildByJackson() throws IOException {
    Call call = new Call();
    call.params = new Params();
    call.params.sessionType = given.sessionType;
    call.params.requestUri = Content.of(given.group);
    call.params.callingUserId = Content.of(given.caller);
    call.params.emergency = Content.of(true);
    call.params.alert = Content.of(false);
    call.params.organisation = given.organisation;
    call.params.anyExt = new Extensions();
    call.params.anyExt.priority = given.priority;
    return jacksonWriter.writeValueAsBytes(call);
  }
}
