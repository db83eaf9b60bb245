package dev.mcptt.xml.cli.examination;

import static dev.mcptt.xml.sip.Wire.EMERGENCY;
import static dev.mcptt.xml.sip.Wire.GROUP;
import static dev.mcptt.xml.sip.Wire.INFO;
import static dev.mcptt.xml.sip.Wire.INFO_TYPE;
import static dev.mcptt.xml.sip.Wire.MIXED;
import static dev.mcptt.xml.sip.Wire.SDP;
import static dev.mcptt.xml.sip.Wire.body;
import static dev.mcptt.xml.sip.Wire.encode;
import static dev.mcptt.xml.sip.Wire.entity;
import static dev.mcptt.xml.sip.Wire.invite;
import static dev.mcptt.xml.sip.Wire.label;
import static dev.mcptt.xml.sip.Wire.multipart;
import static dev.mcptt.xml.sip.Wire.octets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.McpttXml;
import dev.mcptt.xml.Samples;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.Run;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.sip.ReferTarget;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on bodies inside URIs. */
class UriBodiesTest {
  private static final String LIST = BodyKind.RESOURCE_LISTS.mediaType();

  @TempDir private Path folder;

  private static String uri(String type, String content) {
    return ReferTarget.parse("sip:engine-9@fire.example").withBody(body(type, content)).uri();
  }

  private static String list(String... uris) {
    return McpttXml.builder().indent(true).build().encodeToString(ResourceLists.ofUsers(uris));
  }

  private static byte[] refer(String uri) {
    return octets(
        "REFER sip:s@fire.example SIP/2.0\r\nCall-ID: 1\r\nr: <"
            + uri
            + ">\r\nContent-Length: 0\r\n\r\n");
  }

  private static List<String> places(Run run) {
    return run.json().stream()
        .map(
            json ->
                json.get("kind")
                    + " "
                    + (json.has("inside") ? json.get("inside").getAsString() : ""))
        .map(line -> line.replace("\"", "").strip())
        .toList();
  }

  @Test
  void eachBodyHasALineAfterItsContainer() {
    String call = uri(MIXED, multipart("b", SDP, INFO));
    String lists = list("sip:a@fire.example?Subject=b", uri(LIST, list(call)), call);
    Run run =
        Run.withInput(
            octets(invite(MIXED, multipart("b", entity(LIST, lists), INFO))),
            "check",
            "--format",
            "json",
            "-");
    assertEquals(0, run.status(), run.out());
    assertEquals(
        List.of(
            "resource-lists",
            "resource-lists entry 2",
            "mcptt-info entry 2, entry 1",
            "mcptt-info entry 3",
            "mcptt-info"),
        places(run));
    assertTrue(
        Run.withInput(octets(lists), "check", "-").out().startsWith("4 bodies checked: 4 passed"));
    assertTrue(
        Run.withInput(octets(lists), "show", "-")
            .out()
            .contains("-, inside entry 3: mcptt-info\n"));
    assertEquals(lists, Run.withInput(octets(lists), "format", "-").out());
  }

  @Test
  void aFindingStandsAtItsUri() {
    String faulty = uri(INFO_TYPE, "\n" + EMERGENCY.replace("true", "yes"));
    Run inHeader = Run.withInput(refer(faulty), "check", "-");
    assertEquals(1, inHeader.status());
    assertTrue(
        inHeader.out().startsWith("-:3:1: error: on line 2 of the body in the URI: <mcpttBoolean>"),
        inHeader.out());
    Run inEntry = Run.withInput(octets(list("sip:a@fire.example", faulty)), "check", "-");
    assertTrue(
        inEntry.out().startsWith("-:5:5: error: on line 2 of the body in the URI: "),
        inEntry.out());
  }

  @Test
  void aBodyThatCannotBeReachedFails() {
    String nested = list(uri(LIST, list(uri(INFO_TYPE, EMERGENCY))));
    Run deep = Run.withInput(octets(nested), "check", "--lenient", "--limit", "nesting=1", "-");
    assertEquals(1, deep.status());
    assertTrue(deep.out().contains("[limit.nesting]"), deep.out());
    assertEquals(
        1,
        Run.withInput(refer(uri("text/plain", "x" + EMERGENCY)), "check", "--lenient", "-")
            .status());
  }

  @Test
  void protectHidesThemAndTheKeyOpensThem() throws IOException {
    Path key = Files.writeString(folder.resolve("key"), Fixtures.testKeyFile());
    String call = uri(INFO_TYPE, EMERGENCY);
    for (byte[] clear :
        List.of(refer(call), octets(invite(LIST, list(call))), octets(list(call)))) {
      Run hidden = Run.withInput(clear, "protect", "--key", key, "-");
      assertEquals(0, hidden.status(), hidden.err());
      assertFalse(hidden.out().contains("station-north"));
      Run shown = Run.withInput(octets(hidden.out()), "show", "--key", key, "-");
      assertEquals(0, shown.status(), shown.err());
      assertTrue(shown.out().contains("mcptt-request-uri: " + GROUP), shown.out());
      Run opened = Run.withInput(octets(hidden.out()), "unprotect", "--key", key, "-");
      assertTrue(
          Run.withInput(octets(opened.out()), "show", "-").out().contains(GROUP), opened.out());
    }
  }

  @Test
  void aTokenInAUriIsMasked() {
    String token = Samples.infoXml("<mcptt-access-token>opensesame</mcptt-access-token>");
    String plain = uri(INFO_TYPE, token);
    String packed = encode("base64", token).replace("\r\n", "");
    for (String uri :
        List.of(plain, uri(LIST, list(plain)), uri(INFO_TYPE + label("base64"), packed))) {
      for (byte[] input : List.of(refer(uri), octets(list(uri)))) {
        for (String command : List.of("check", "show")) {
          Run run = Run.withInput(input, command, "-");
          String said = run.out() + run.err();
          assertTrue(said.contains("mcptt-access-token"), said);
          assertFalse(said.contains("opensesame") || said.contains(packed.substring(0, 12)), said);
        }
      }
    }
  }
}
