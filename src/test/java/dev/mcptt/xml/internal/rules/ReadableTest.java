package dev.mcptt.xml.internal.rules;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.Samples.codes;
import static dev.mcptt.xml.Samples.infoXml;
import static dev.mcptt.xml.Samples.wrapped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.EveryElementTest;
import dev.mcptt.xml.KeyWalk;
import dev.mcptt.xml.Mutations;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.mbs.Mbs;
import dev.mcptt.xml.testing.BodyGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A body without an error can be read in full. */
class ReadableTest {
  private static final Pattern VALUE =
      Pattern.compile("<([\\w:-]+)[^<>]*>([^<>\\s]+)</|([\\w:]+)=\"([0-9]+)\"");
  private static final List<String> EDGES =
      List.of(
          "",
          "-1",
          "2",
          "00",
          "256",
          "65536",
          "2147483648",
          "-2147483649",
          "9223372036854775808",
          "word");

  /** Returns whether the body was free of errors, and so was read. */
  @SuppressWarnings("deprecation")
  private static boolean assertReadable(byte[] input) {
    if (XML.validate(input).stream().anyMatch(Finding::isError)) {
      return false;
    }
    Body body = XML.decode(input).body();
    KeyWalk.walk(
        body,
        (element, key, values) -> {
          if (values.size() > 1) {
            assertTrue(repeats(body.kind(), key), key + "=" + values);
          }
        },
        (element, key, thrown) ->
            assertTrue(
                element.isEncrypted(key) || key.equals(Mbs.MC_SERVICE_GROUP_ID),
                thrown::getMessage));
    return true;
  }

  private static boolean repeats(BodyKind kind, Key<?, ?> key) {
    List<String> steps = List.of(key.path().replaceAll("\\w+:", "").split("[/|]", -1));
    return Schemas.of(kind.id()).declarations().stream()
        .anyMatch(
            decl -> decl.repeats && steps.contains(Schemas.of(kind.id()).shape().sharedName(decl)));
  }

  @Property(seed = "24379", tries = 1000)
  void whateverIsMovedOrDamaged(@ForAll BodyKind kind, @ForAll long seed) throws Exception {
    byte[] input = BodyGenerator.withSeed(seed).bytes(kind);
    assertTrue(assertReadable(input));
    assertReadable(new Mutations(input, seed).misplace().bytes());
    assertReadable(new Mutations(input, seed).damage().bytes());
  }

  @Test
  void whateverAValueIs() throws IOException {
    Set<String> tried = new HashSet<>();
    int read = 0;
    for (Path file : EveryElementTest.files()) {
      String text = Files.readString(file);
      BodyKind kind = XML.decode(text).body().kind();
      for (MatchResult value : VALUE.matcher(text).results().toList()) {
        int group = value.group(1) != null ? 2 : 4;
        if (tried.add(kind + value.group(group - 1))) {
          for (String edge : EDGES) {
            read +=
                assertReadable(
                        (text.substring(0, value.start(group))
                                + edge
                                + text.substring(value.end(group)))
                            .getBytes(UTF_8))
                    ? 1
                    : 0;
          }
        }
      }
    }
    assertTrue(read > 500, "read " + read);
  }

  @ParameterizedTest
  @CsvSource({"2147483647, ''", "2147483648, limit.number-range"})
  void aNumberPastItsKeyIsAnError(String number, String code) {
    assertEquals(
        code,
        String.join(
            "",
            codes(
                XML.validate(
                    infoXml("<anyExt><used-priority>" + number + "</used-priority></anyExt>")))));
  }

  private static String inBothPlaces(String inParams, String atRoot) {
    return infoXml("<anyExt>" + inParams + "</anyExt>")
        .replace("</mcpttinfo>", "<anyExt>" + atRoot + "</anyExt></mcpttinfo>");
  }

  @Test
  void anElementWithTwoPlacesHasOneValue() {
    for (String form :
        List.of(
            "<ric-app-level-priority>%s</ric-app-level-priority>",
            "<ric-commencement-mode>%s</ric-commencement-mode>",
            wrapped("remotely-initiated-call-request-ind", "mcpttBoolean", "%s"))) {
      List<Finding> findings = XML.validate(inBothPlaces(form.formatted(1), form.formatted(0)));
      assertEquals(List.of("rule.conflict"), codes(findings));
      assertFalse(findings.get(0).tolerated());
      assertTrue(
          assertReadable(inBothPlaces(form.formatted(1), form.formatted(1)).getBytes(UTF_8)));
    }
    String mode = "<ric-commencement-mode>m</ric-commencement-mode>";
    assertEquals(
        Optional.of("m"),
        XML.decode(McpttInfo.class, inBothPlaces(mode, mode))
            .body()
            .rawText(Info.RIC_COMMENCEMENT_MODE));
  }

  @Test
  @SuppressWarnings("deprecation")
  void theFirstNamesOfKeysStillWork() {
    assertSame(Info.RIC_APP_LEVEL_PRIORITY, Info.RIC_APP_LEVEL_PRIORITY_RIC_APP_LEVEL_PRIORITY);
    assertSame(Info.RIC_COMMENCEMENT_MODE, Info.RIC_COMMENCEMENT_MODE_RIC_COMMENCEMENT_MODE);
    assertSame(
        Info.REMOTELY_INITIATED_CALL_REQUEST_IND,
        Info.REMOTELY_INITIATED_CALL_REQUEST_IND_REMOTELY_INITIATED_CALL_REQUEST_IND);
  }
}
