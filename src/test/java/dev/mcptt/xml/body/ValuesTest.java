package dev.mcptt.xml.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.testing.GeneratedSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class ValuesTest {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(com.fasterxml.jackson.core.JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  @Test
  void theJsonOfThePageIsWhatIsWritten() throws IOException {
    McpttInfo sealed =
        Fixtures.testProtection()
            .encrypting(Info.CALLING_USER_ID)
            .encrypt(
                McpttInfo.call(SessionType.PREARRANGED)
                    .set(Info.CALLING_USER_ID, "sip:a@x")
                    .set(Info.ACCESS_TOKEN, "t")
                    .set(Info.EMERGENCY_IND, true)
                    .set(Key.vendor(new QName("urn:example:acme", "rssi"), ValueType.INT), -87));
    String page =
        Files.readString(Path.of("docs/values.md")).split("```json", 2)[1].split("```", 2)[0];
    assertEquals(JSON.readTree(page), JSON.readTree(sealed.toJson()));
  }

  private static Stream<String> texts(JsonNode node) {
    return node.isTextual()
        ? Stream.of(node.asText())
        : node.valueStream().flatMap(ValuesTest::texts);
  }

  @ParameterizedTest
  @GeneratedSource(count = 5)
  void theJsonHasEveryTextAndTheLogLineNoTextOfAUser(byte[] bytes) throws IOException {
    Body body = Samples.XML.decode(bytes).body();
    List<String> written = new ArrayList<>(texts(JSON.readTree(body.toJson())).toList());
    body.values().stream()
        .flatMap(value -> value.value().stream())
        .filter(String.class::isInstance)
        .forEach(text -> assertTrue(written.remove(text), text::toString));
    assertTrue(body.toLogString().matches("[\\w=() .:-]+"), body::toLogString);
    assertFalse(body.toLogString().contains("sip:"));
  }

  @Test
  void whatCannotBeReadIsMarked() {
    McpttInfo info =
        Samples.info(
            "<session-type>sip:a@x</session-type><emergency-ind>maybe</emergency-ind><alert-ind>true</alert-ind><alert-ind>false</alert-ind>");
    assertEquals(
        "mcptt-info session-type=(other) emergency-ind=(unreadable) alert-ind=(unreadable)",
        info.toLogString());
    assertEquals(
        List.of(BodyValue.State.PLAIN, BodyValue.State.UNREADABLE, BodyValue.State.UNREADABLE),
        info.values().stream().map(BodyValue::state).toList());
  }

  @Test
  void aVendorsAttributeOnAValueIsListedAndItsTokenIsMasked() {
    McpttInfo info =
        Samples.info(
            "<mcptt-request-uri xmlns:v='urn:v' v:a='1'><mcpttURI v:b='2' v:id_token='S3'>sip:a@x</mcpttURI></mcptt-request-uri>");
    assertEquals(
        List.of("sip:a@x", "1", "2", "(masked)"),
        info.values().stream().map(BodyValue::text).toList());
    assertFalse(info.toJson().contains("S3"));
  }

  @Test
  void textStaysText() throws IOException {
    String text = "\"\\</script>\n\u202e\u0085\ud83d\ude92";
    String json = McpttInfo.create().set(Info.MC_ORG, text).toJson();
    assertEquals(text, JSON.readTree(json).at("/mcptt-Params/mc-org").asText());
    assertTrue(json.matches("[^<\\p{Cc}\\p{Cf}]*"), json);
  }
}
