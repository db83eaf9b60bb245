package dev.mcptt.xml.testing;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.Decoded;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.schema.XsdValidation;
import dev.mcptt.xml.protection.Protection;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FixturesTest {
  static Stream<Fixture> withATwin() {
    return Fixtures.all().stream().filter(fixture -> fixture.sameAs().isPresent());
  }

  private static List<Body> bodies(Fixture fixture) {
    Protection key = Fixtures.testProtection().requiringSignatures(false);
    return fixture.isMessage()
        ? key.unprotect(fixture.message().body()).findAll(Body.class).stream()
            .map(Decoded::body)
            .toList()
        : List.of(key.decrypt(fixture.body()));
  }

  @ParameterizedTest
  @MethodSource("withATwin")
  void saysTheSameAsItsTwinAndGivesTheSameBytes(Fixture fixture) {
    List<Body> twin = bodies(fixture.sameAs().orElseThrow());
    assertFalse(twin.isEmpty());
    assertEquals(twin, bodies(fixture));
    assertEquals(
        twin.stream().map(XML::encodeToString).toList(),
        bodies(fixture).stream().map(XML::encodeToString).toList());
  }

  @ParameterizedTest
  @FixtureSource
  void aConformingBodyIsValidByTheJdkAlone(Fixture fixture) throws Exception {
    assertEquals(fixture.kind().orElseThrow(), fixture.body().kind());
    XsdValidation.compile(fixture.body().kind().id())
        .newValidator()
        .validate(new StreamSource(new ByteArrayInputStream(fixture.bytes())));
  }

  @ParameterizedTest
  @GeneratedSource(count = 2)
  void aGeneratedBodyConforms(byte[] body) {
    assertConforms(body);
  }

  @Test
  void theCatalogueIsWhole() throws IOException {
    assertEquals(
        EnumSet.allOf(BodyKind.class),
        Fixtures.of(Fixture.Category.CONFORMING).stream()
            .map(fixture -> fixture.kind().orElseThrow())
            .collect(Collectors.toSet()));
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/dev/mcptt/xml/testing"))) {
      assertEquals(
          files.filter(Files::isRegularFile).count() - 1,
          Fixtures.all().stream().map(Fixture::name).distinct().count());
    }
  }

  @Test
  void aSeedGivesTheSameBody() {
    assertArrayEquals(
        BodyGenerator.withSeed(5).bytes(BodyKind.LOCATION_INFO),
        BodyGenerator.withSeed(5).bytes(BodyKind.LOCATION_INFO));
    assertNotEquals(
        BodyGenerator.withSeed(5).body(BodyKind.FLOOR_REQUEST),
        BodyGenerator.withSeed(6).body(BodyKind.FLOOR_REQUEST));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "emergency-call|>15<|>16<|/mcpttinfo/mcptt-Params/anyExt/user-requested-priority: expected \"15\" but was \"16\"",
        "emergency-call|<alert-ind.*||/mcpttinfo/mcptt-Params/alert-ind: expected \"true\" but was nothing",
        "location-request| refresh=\"true\"||/location-info/Request/@refresh: expected \"true\" but was nothing",
        "vendor-extensions|(?s)<acme:battery>64|x<acme:battery>64|/radio",
        "service-authorisation|real|true|mcptt-access-token/mcpttString: expected a hidden value but was a hidden value"
      })
  void aFailureNamesThePathAndBothValues(
      String fixture, String pattern, String replacement, String words) {
    String expected = Fixtures.named(fixture).text();
    String message =
        assertThrows(
                AssertionError.class,
                () ->
                    assertSameContent(
                        expected,
                        expected.replaceFirst(pattern, requireNonNullElse(replacement, ""))))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void theAssertionsCanFail() {
    assertTrue(
        assertThrows(
                AssertionError.class, () -> assertConforms(Fixtures.named("bare-values").bytes()))
            .getMessage()
            .contains("/mcpttinfo/mcptt-Params/emergency-ind: 7:5"));
    assertThrows(
        AssertionError.class,
        () ->
            assertSameContent(
                Fixtures.named("chat-call").body(), Fixtures.named("floor-request").body()));
    String list = "<resource-lists><list>%s%s</list></resource-lists>";
    assertThrows(
        AssertionError.class,
        () ->
            assertSameContent(
                list.formatted("<entry uri='s:a'/>", "<list/>"),
                list.formatted("<list/>", "<entry uri='s:a'/>")));
  }

  @Test
  void orderCountsAmongElementsOfOneName() {
    String info =
        "<mcpttinfo xmlns:v='urn:example:vendor'><mcptt-Params><anyExt>%s%s</anyExt></mcptt-Params></mcpttinfo>";
    String first = "<v:a>1</v:a>";
    assertSameContent(info.formatted(first, "<v:b>2</v:b>"), info.formatted("<v:b>2</v:b>", first));
    assertThrows(
        AssertionError.class,
        () ->
            assertSameContent(
                info.formatted(first, "<v:a>2</v:a>"), info.formatted("<v:a>2</v:a>", first)));
  }
}
