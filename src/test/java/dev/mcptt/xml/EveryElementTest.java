package dev.mcptt.xml;

import static dev.mcptt.xml.Samples.XML;
import static dev.mcptt.xml.testing.McpttAssertions.assertConforms;
import static dev.mcptt.xml.testing.McpttAssertions.assertSameContent;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.internal.codec.Tree;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.schema.XsdValidation;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.testing.BodyGenerator;
import jakarta.xml.bind.JAXBContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

public class EveryElementTest {
  // Parts of XML Encryption and of shared content types that no MCPTT body can use.
  private static final Set<String> UNUSABLE = Set.of("EncryptionProperties", "CipherReference");

  public static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/every-element"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void jaxbAloneBindsTheSame(Path file) throws Exception {
    Body body = XML.decode(Files.readAllBytes(file)).body();
    JAXBContext jaxb = JAXBContext.newInstance(body.bound().getClass());
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    jaxb.createMarshaller().marshal(body.bound(), written);
    assertEquals(
        body.bound(),
        jaxb.createUnmarshaller().unmarshal(new ByteArrayInputStream(written.toByteArray())));
    assertEquals(body, XML.decode(written.toByteArray()).body());
  }

  /** A part that protection writes is taken by its label. */
  @ParameterizedTest
  @EnumSource
  void aKindIsKnownByItsMediaType(BodyKind kind) {
    assertEquals(Optional.of(kind), BodyKind.ofMediaType(kind.mediaType()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void roundTripsUnderXmlUnit(Path file) throws Exception {
    byte[] input = Files.readAllBytes(file);
    Body body = XML.decode(input).body();
    assertConforms(input);
    XsdValidation.compile(body.kind().id())
        .newValidator()
        .validate(new StreamSource(new ByteArrayInputStream(input)));
    Diff diff =
        DiffBuilder.compare(input)
            .withTest(XML.encode(body))
            .ignoreWhitespace()
            .checkForIdentical()
            .build();
    assertFalse(diff.hasDifferences(), diff::fullDescription);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void usesEveryElementOfTheSchema(BodyKind kind) throws IOException {
    Set<String> unused =
        Schemas.of(kind.id()).declarations().stream()
            .map(decl -> decl.name)
            .collect(Collectors.toCollection(TreeSet::new));
    for (Path file : files()) {
      Body body = XML.decode(Files.readAllBytes(file)).body();
      if (body.kind() == kind) {
        Tree.of(body, Limits.defaults()).root().visitKnown(node -> unused.remove(node.name));
      }
    }
    unused.removeAll(UNUSABLE);
    unused.remove("anyExt");
    assertEquals(Set.of(), unused);
  }

  @Test
  void everyKeyReadsAValueAndSettingItChangesNothing() throws IOException {
    Set<Key<?, ?>> unread = new LinkedHashSet<>(Samples.keys().keySet());
    for (Path file : files()) {
      Body original = XML.decode(Files.readAllBytes(file)).body();
      Body copy = original.copy();
      KeyWalk.walk(
          copy,
          (element, key, values) -> {
            if (!values.isEmpty()) {
              unread.remove(key);
            }
            if (values.size() == 1) {
              assertEquals(values, element.set(key, values.get(0)).getAll(key), key.path());
            }
          });
      assertConforms(copy);
      if (!file.toString().matches(".*(other-choices|location-info).*")) {
        assertSameContent(original, copy);
      }
    }
    assertEquals(Set.of(), unread);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void everyExtensionElementHasAKey(BodyKind kind) {
    BodySchema schema = Schemas.of(kind.id());
    Set<String> steps =
        Samples.keys().keySet().stream()
            .flatMap(key -> Arrays.stream(key.path().split("[/|]")))
            .collect(Collectors.toSet());
    Set<String> missing = new TreeSet<>();
    for (ElementDecl host : schema.declarations()) {
      for (ElementDecl child : host.type.children) {
        boolean wrapperOrCipher =
            child.name.equals("EncryptedData")
                || child.name.equals("KeyName")
                || schema.declarations().stream()
                    .anyMatch(content -> child.name.equals(content.wrapper));
        boolean hasKey =
            steps.contains(child.name)
                || steps.contains(schema.prefixes().get(child.namespace) + ":" + child.name);
        if (child.extension && !child.isAnyExt && !wrapperOrCipher && !hasKey) {
          missing.add(child.name);
        }
      }
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  void everyListedValueHasAConstant() {
    Set<String> seen = new TreeSet<>();
    for (BodyKind kind : BodyKind.values()) {
      for (int seed = 0; seed < 60; seed++) {
        KeyWalk.walk(
            BodyGenerator.withSeed(seed).body(kind),
            (element, key, values) ->
                values.forEach(
                    value -> {
                      if (value instanceof OpenEnum listed) {
                        assertTrue(listed.isKnown(), key + "=" + listed);
                        seen.add(listed.text());
                      }
                    }));
      }
    }
    assertTrue(seen.size() > 80, seen::toString);
  }

  /** SiblingsTest covers the kinds that are these under other names. */
  static Stream<BodyKind> shapes() {
    return Stream.of(BodyKind.values()).filter(kind -> !Schemas.of(kind.id()).shape().isBorrowed());
  }
}
