package dev.mcptt.xml;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.cli.RoundTrips;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.floor.FloorRequest;
import dev.mcptt.xml.info.Info;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.info.SessionType;
import dev.mcptt.xml.internal.schema.XsdValidation;
import dev.mcptt.xml.location.Location;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.protection.ProtectionException;
import dev.mcptt.xml.sip.Part;
import dev.mcptt.xml.sip.SipBody;
import dev.mcptt.xml.testing.BodyGenerator;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.xml.sax.SAXException;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class PropertiesTest {
  private static final String SEED = "24379";
  private static final Map<BodyKind, Schema> SCHEMAS = new ConcurrentHashMap<>();

  private static byte[] generated(BodyKind kind, long seed) {
    return BodyGenerator.withSeed(seed).bytes(kind);
  }

  @Property(seed = SEED, tries = 500)
  void anyGeneratedBodySurvivesTheRoundTrip(@ForAll BodyKind kind, @ForAll long seed) {
    byte[] input = generated(kind, seed);
    assertConforms(input);
    Body body = XML.decode(input).body();
    Diff diff = DiffBuilder.compare(input).withTest(XML.encode(body)).checkForIdentical().build();
    assertFalse(diff.hasDifferences(), diff::fullDescription);
    assertEquals(body, body.copy());
    assertEquals(body.hashCode(), XML.decode(XML.encode(body)).body().hashCode());
  }

  @Property(seed = SEED)
  void anyMixOfDeviationsDecodesToTheSameValues(@ForAll BodyKind kind, @ForAll long seed)
      throws Exception {
    byte[] deviating = new Mutations(generated(kind, seed), seed).deviate().bytes();
    Decoded<?> decoded = XML.decode(deviating);
    // Without its namespace and a label, a sibling's location is MCPTT's.
    Assume.that(decoded.body().kind() == kind || !kind.id().endsWith("-location-info"));
    assertEquals(
        List.of(), decoded.findings().stream().filter(finding -> !finding.tolerated()).toList());
    assertSameContent(generated(kind, seed), deviating);
    assertEquals(XML.decode(generated(kind, seed)).body(), decoded.body());
    assertEquals(List.of(), RoundTrips.differences(deviating));
  }

  @Property(seed = SEED)
  void unknownContentSurvivesAnywhere(@ForAll BodyKind kind, @ForAll long seed) throws Exception {
    byte[] input =
        new Mutations(generated(kind, seed), seed)
            .addUnknown("marker1")
            .addUnknown("marker2")
            .bytes();
    String output = XML.encodeToString(XML.decode(input).body().copy());
    assertTrue(output.contains("marker1") && output.contains("marker2"), output);
    assertEquals(output, XML.encodeToString(XML.decode(output).body()));
    assertEquals(List.of(), RoundTrips.differences(input));
  }

  @Property(seed = SEED, tries = 2000)
  void aBodyWithManyFaultsLosesNothingAndHasOneForm(@ForAll BodyKind kind, @ForAll long seed)
      throws Exception {
    List<Fixture> fixtures =
        Samples.bodies().stream()
            .filter(
                fixture ->
                    fixture.kind().orElseThrow() == kind
                        && fixture.category() == Fixture.Category.CONFORMING)
            .toList();
    Mutations mutations =
        new Mutations(fixtures.get(Math.floorMod(seed, fixtures.size())).bytes(), seed);
    byte[] input =
        (seed % 3 == 0 ? mutations.deviate() : mutations.damage())
            .misplace()
            .damage()
            .misplace()
            .damage()
            .bytes();
    String shown = new String(input, UTF_8);
    assertEquals(List.of(), RoundTrips.differences(input), shown);
    Body body = XML.decode(input).body();
    Body again = XML.decode(XML.encode(body)).body();
    assertEquals(XML.encodeToString(body), XML.encodeToString(again), shown);
    assertEquals(KeyWalk.readable(body), KeyWalk.readable(again), shown);
    Sealing.assertKeepsEveryValueOrRefuses(body);
  }

  /** A key with two places has no shortcut, and the same value in both is said once. */
  @Property(seed = SEED, tries = 1500)
  void theShortcutOfAKeyReadsAsTheFullReadingDoes(@ForAll BodyKind kind, @ForAll long seed)
      throws Exception {
    Mutations mutations = new Mutations(generated(kind, seed), seed);
    Body decoded =
        XML.decode((seed % 2 == 0 ? mutations.damage() : mutations.damage().misplace()).bytes())
            .body();
    KeyWalk.walk(
        decoded,
        (element, key, values) -> assertSameByBothWays(element, key.path()),
        (element, key, thrown) -> assertSameByBothWays(element, key.path()));
  }

  private static void assertSameByBothWays(KeyedElement<BoundElement, ?> element, String path) {
    if (!path.contains("|")) {
      assertEquals(outcome(element, path + "|" + path), outcome(element, path), path);
    }
  }

  private static Object outcome(KeyedElement<BoundElement, ?> element, String path) {
    try {
      return element.getAll(Key.of(path, ValueType.TEXT));
    } catch (UnreadableValueException refused) {
      return refused.finding();
    }
  }

  @Provide
  Arbitrary<String> anyText() {
    return Arbitraries.oneOf(
            Arbitraries.integers().between(0, 0x10FFFF),
            Arbitraries.integers().between(0x20, 0xFF),
            Arbitraries.of(9, 10, 13, 32, 0x26, 0x3C, 0x5D, 0x85, 0x2028, 0xD800, 0xFFFE))
        .list()
        .ofMaxSize(8)
        .map(points -> points.stream().map(Character::toString).collect(Collectors.joining()));
  }

  @Property(seed = SEED, tries = 2000)
  void anyTextComesBackUnchangedOrIsRefused(@ForAll("anyText") String text) {
    boolean writable =
        text.codePoints()
            .allMatch(
                c ->
                    c == 9
                        || c == 10
                        || c == 13
                        || (c >= 0x20 && c < 0xD800)
                        || (c >= 0xE000 && c != 0xFFFE && c != 0xFFFF));
    McpttInfo info = McpttInfo.call(SessionType.CHAT);
    info.bound().getParams().setMcOrg(text);
    if (!writable) {
      assertThrows(McpttXmlException.class, () -> XML.encode(info));
      assertThrows(IllegalArgumentException.class, () -> info.set(Info.MC_ORG, text));
      return;
    }
    assertEquals(text, XML.decode(McpttInfo.class, XML.encode(info)).body().require(Info.MC_ORG));
    assertEquals(
        text,
        XML.decode(LocationInfo.class, XML.encode(LocationInfo.request(text)))
            .body()
            .require(Location.REQUEST_ID));
    if (text.matches("(?s)[ \t\r\n].*|.*[ \t\r\n]")) {
      assertThrows(IllegalArgumentException.class, () -> info.set(Info.CLIENT_ID, text));
    } else {
      McpttInfo encrypted = Fixtures.testProtection().encrypt(info.set(Info.CLIENT_ID, text));
      assertEquals(text, Fixtures.testProtection().decrypt(encrypted).require(Info.CLIENT_ID));
    }
  }

  @Property(seed = SEED, tries = 300)
  void unprotectUndoesProtect(@ForAll BodyKind kind, @ForAll long seed) {
    Body body =
        BodyGenerator.withSeed(seed).body(kind == BodyKind.SIGNED ? BodyKind.MCPTT_INFO : kind);
    SipBody sent = Fixtures.testProtection().protect(SipBody.empty().with(body));
    sent.parts().forEach(part -> assertConforms(part.content()));
    assertEquals(
        body,
        Fixtures.testProtection()
            .unprotect(SipBody.parse(sent.contentType(), sent.content()))
            .find(body.getClass())
            .orElseThrow()
            .body());
  }

  @Property(seed = SEED, tries = 600)
  void anOpenedBodyReadsAsItsOctetsDo(@ForAll long seed) throws Exception {
    BodyKind kind =
        List.of(BodyKind.MCPTT_INFO, BodyKind.LOCATION_INFO, BodyKind.PIDF)
            .get(Math.floorMod(seed, 3));
    Mutations mutations = new Mutations(generated(kind, seed), seed);
    byte[] input = (seed % 2 == 0 ? mutations.addUnknown("marker") : mutations).bytes();
    McpttXml xml = McpttXml.builder().bareValues(seed % 5 == 0).indent(seed % 7 == 0).build();
    SipBody sent = Fixtures.testProtection().protect(SipBody.parse(kind.mediaType(), input));
    SipBody opened =
        Fixtures.testProtection().unprotect(SipBody.parse(sent.contentType(), sent.content(), xml));
    Decoded<Body> again =
        SipBody.parse(opened.contentType(), opened.content(), xml).find(Body.class).orElseThrow();
    for (int time = 0; time < 2; time++) {
      Decoded<Body> found = opened.find(Body.class).orElseThrow();
      assertEquals(again, found);
      assertEquals(XML.encodeToString(again.body()), XML.encodeToString(found.body()));
      // Each reader has a body of its own.
      KeyWalk.walk(found.body(), (element, key, values) -> element.remove(key));
    }
  }

  @Property(seed = SEED)
  void aFlippedBitInAProtectedPartIsCaught(@ForAll long seed) {
    Random random = new Random(seed);
    SipBody sent = Fixtures.named("emergency-invite-protected").message().body();
    Part part = sent.parts().get(1 + random.nextInt(2));
    byte[] content = part.content();
    int at = random.nextInt(content.length);
    content[at] = (byte) (content[at] ^ (1 << random.nextInt(8)));
    SipBody altered = sent.replace(part, part.withContent(part.contentType(), content));
    assertEquals(
        ProtectionException.Reason.INTEGRITY,
        assertThrows(ProtectionException.class, () -> Fixtures.testProtection().unprotect(altered))
            .reason());
  }

  @Property(seed = SEED, tries = 2500)
  void ourSchemaVerdictIsTheJdkValidators(@ForAll BodyKind kind, @ForAll long seed)
      throws Exception {
    byte[] input = new Mutations(generated(kind, seed), seed).damage().bytes();
    String theirs = "";
    try {
      SCHEMAS
          .computeIfAbsent(kind, unused -> XsdValidation.compile(kind.id()))
          .newValidator()
          .validate(new StreamSource(new ByteArrayInputStream(input)));
    } catch (SAXException invalid) {
      theirs = invalid.getMessage();
    }
    List<Finding> all = XML.validate(input);
    List<Finding> ours =
        all.stream()
            .filter(finding -> finding.isError() && finding.code().startsWith("schema."))
            .toList();
    // XML Schema cannot give a type to the text of mixed content, and we do.
    boolean inMixedContent =
        all.stream()
            .anyMatch(
                finding -> finding.path().matches(".*/(group-geo-area-ind|associated-group-id).*"));
    // Where only other implementations attest the schema, a breach of it is a warning.
    boolean excused =
        !theirs.isEmpty()
            && Set.of(BodyKind.MCDATA_INFO, BodyKind.MCVIDEO_INFO, BodyKind.PIDF).contains(kind)
            && all.stream()
                .anyMatch(finding -> finding.code().startsWith("schema.") && !finding.isError());
    assertTrue(
        inMixedContent || excused || theirs.isEmpty() == ours.isEmpty(),
        "JDK: "
            + theirs
            + "; ours: "
            + ours
            + "; all: "
            + all.stream().filter(Finding::isError).toList());
    assertFalse(ours.toString().contains("cvc-"));
    assertEquals(List.of(), RoundTrips.differences(input));
  }

  @Property(seed = SEED, tries = 3)
  void manyThreadsGetTheRightAnswersAlsoAfterFailures(@ForAll long seed) throws Exception {
    List<Fixture> fixtures =
        Fixtures.all().stream().filter(fixture -> !fixture.isMessage()).toList();
    List<byte[]> inputs = fixtures.stream().map(Fixture::bytes).toList();
    List<String> expected = inputs.stream().map(PropertiesTest::answer).toList();
    Body shared = Fixtures.named("vendor-extensions").body();
    String sharedText = XML.encodeToString(shared);
    // More threads than the pools have slots, so that they meet.
    ExecutorService threads = Executors.newFixedThreadPool(40);
    try {
      List<Callable<Boolean>> work =
          new Random(seed)
              .ints(4000, 0, inputs.size())
              .<Callable<Boolean>>mapToObj(
                  i ->
                      () -> {
                        assertThrows(
                            McpttXmlException.class, () -> XML.encode(FloorRequest.create()));
                        return answer(inputs.get(i)).equals(expected.get(i))
                            && XML.encodeToString(shared).equals(sharedText);
                      })
              .toList();
      for (Future<Boolean> right : threads.invokeAll(work)) {
        assertTrue(right.get());
      }
    } finally {
      threads.shutdown();
    }
  }

  private static String answer(byte[] input) {
    try {
      return XML.validate(input) + XML.encodeToString(XML.decode(input).body());
    } catch (McpttXmlException refused) {
      return refused.getMessage();
    }
  }
}
