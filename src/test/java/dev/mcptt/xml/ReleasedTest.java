package dev.mcptt.xml;

import static dev.mcptt.xml.Samples.XML;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.Protection;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.protection.Xpk;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.sip.SipMessage;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what the releases wrote. Each file in {@code protected} is its release's {@code protect} of
 * its namesake in {@code clear}, under the test key. The files never change.
 */
class ReleasedTest {
  private static final Path RELEASES = Path.of("src/test/resources/released");
  private static final Protection KEY = Fixtures.testProtection();
  private static final Pattern VALUE =
      Pattern.compile(">[^<]++(?=</)|(?<= )(?!xmlns)\\S+=\"[^\"]*\"");

  /** Each name has the release before it, as in {@code 0.1.0/pidf.xml}. */
  private static List<String> names(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files
          .filter(file -> file.getParent().endsWith(folder) && file.toString().endsWith(suffix))
          .map(file -> RELEASES.relativize(file).getName(0) + "/" + file.getFileName())
          .sorted()
          .toList();
    }
  }

  static List<String> bodies() throws IOException {
    return names("clear", ".xml");
  }

  static List<String> encryptedBodies() throws IOException {
    return names("protected", ".xml");
  }

  static List<String> messages() throws IOException {
    return names("protected", ".sip");
  }

  private static byte[] read(String folder, String name) throws IOException {
    return Files.readAllBytes(RELEASES.resolve(name.replace("/", "/" + folder + "/")));
  }

  private static SipBody message(String folder, String name) throws IOException {
    return SipMessage.parse(read(folder, name)).body();
  }

  private static List<String> values(byte[] xml) {
    return VALUE
        .matcher(new String(xml, ISO_8859_1))
        .results()
        .map(found -> found.group())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aBodyKeepsEveryValue(String name) throws IOException {
    byte[] stored = read("clear", name);
    Decoded<?> decoded = XML.decode(stored);
    assertTrue(decoded.findings().stream().allMatch(Finding::tolerated));
    List<String> lost = new ArrayList<>(values(stored));
    assertFalse(lost.isEmpty());
    values(XML.encode(decoded.body())).forEach(lost::remove);
    assertEquals(List.of(), lost);
  }

  @ParameterizedTest
  @MethodSource("encryptedBodies")
  void anEncryptedBodyOpens(String name) throws IOException {
    assertEquals(
        XML.decode(read("clear", name)).body(),
        KEY.decrypt(XML.decode(read("protected", name)).body()));
  }

  @ParameterizedTest
  @MethodSource("messages")
  void aProtectedMessageOpensWithAllItsParts(String name) throws IOException {
    Protection key =
        name.endsWith("unnormalised-user.sip")
            ? Protection.of(Xpk.of(new byte[16], 7), "sip:e\u0301quipe-\uFF17@fire.example")
            : KEY.requiringSignatures(!name.endsWith("in-a-fragment.sip"));
    assertEquals(
        contents(message("clear", name)), contents(key.unprotect(message("protected", name))));
  }

  private static List<Object> contents(SipBody body) {
    List<Object> contents = new ArrayList<>();
    for (Part part : body.parts()) {
      contents.add(
          part.kind().isPresent()
              ? part.decode(XML).body()
              : part.contentType() + new String(part.content(), ISO_8859_1));
    }
    body.referTo()
        .ifPresent(target -> contents.add(List.of(target.target(), contents(target.body()))));
    return contents;
  }

  @Test
  void theEmergencyCallHasItsValues() throws IOException {
    SipBody opened = KEY.unprotect(message("protected", "0.1.0/emergency-invite.sip"));
    McpttInfo info = opened.find(McpttInfo.class).orElseThrow().body();
    assertTrue(info.isEmergency());
    assertEquals(Optional.of("sip:station-north@fire.example"), info.requestUri());
    assertEquals(
        Optional.of(Position.ofDegrees(-33.4489, -70.6693)),
        opened.find(LocationInfo.class).orElseThrow().body().position());
    assertEquals(2, opened.findAll(Body.class).size());
  }

  @Test
  void aBodyThatTheReleaseLeftUnsignedInAFragmentIsNotTrusted() throws IOException {
    SipBody stored = message("protected", "0.1.0/in-a-fragment.sip");
    assertEquals(
        "protection.unsigned",
        assertThrows(ProtectionException.class, () -> KEY.unprotect(stored)).finding().code());
  }
}
