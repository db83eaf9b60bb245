package dev.mcptt.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.call.Legs;
import dev.mcptt.xml.cli.input.InputCode;
import dev.mcptt.xml.cli.report.Explanations;
import dev.mcptt.xml.internal.codec.Kind;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.limit.Limit;
import dev.mcptt.xml.limit.Limits;
import dev.mcptt.xml.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:abstract )?class (\\w+)");
  private static final Pattern SHOWN =
      Pattern.compile("(?m)^(\\S+(?:, \\S+)? (\\w+) = .*;) // => (.*)$");
  private static final String IMPORTS =
      Stream.concat(
                  Stream.of(
                          "",
                          ".bind",
                          ".body",
                          ".finding",
                          ".limit",
                          ".procedure",
                          ".protection",
                          ".sip",
                          ".testing",
                          ".value")
                      .map(name -> "dev.mcptt.xml" + name),
                  Stream.of(BodyKind.values()).map(kind -> Kind.of(kind).facade.getPackageName()))
              .map(name -> "import " + name + ".*;")
              .collect(Collectors.joining())
          + "import java.io.*; import java.time.*; import java.util.*; import java.util.stream.*; import javax.xml.namespace.QName;\n";

  /** What the examples take as given. */
  private static final String GIVEN =
      """
      McpttXml xml = McpttXml.create();
      byte[] bytes = Fixtures.named("emergency-call").bytes();
      byte[] key = HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f");
      int keyId = 0x20000001;
      String contentType = Fixtures.named("emergency-invite-protected").message().body().contentType();
      byte[] rawContent = Fixtures.named("emergency-invite-protected").message().body().content();
      """;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Named<String>> examples() throws IOException {
    List<Named<String>> examples = new ArrayList<>();
    for (Path page : pages()) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .forEach(
              block ->
                  examples.add(
                      Named.of(
                          page + ": " + block.group(1).lines().findFirst().orElse(""),
                          block.group(1))));
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleCompilesAndGivesTheValuesThatItShows(String example, @TempDir Path folder)
      throws Exception {
    Matcher whole = CLASS.matcher(example);
    String name = whole.find() ? whole.group(1) : "Example";
    String checked =
        SHOWN
            .matcher(example)
            .replaceAll(
                "$1 org.junit.jupiter.api.Assertions.assertEquals(\"$3\", String.valueOf($2));");
    assertFalse(checked.contains("// =>"), checked);
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            IMPORTS
                + (name.equals("Example")
                    ? "public class Example implements Runnable {"
                        + GIVEN
                        + "public void run() {\n"
                        + checked
                        + "}}"
                    : example));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString()),
        () -> said.toString(UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      run(loader.loadClass(name));
    }
  }

  private static void run(Class<?> example) throws Exception {
    if (Runnable.class.isAssignableFrom(example)) {
      example.asSubclass(Runnable.class).getConstructor().newInstance().run();
    } else if (example.getName().endsWith("Test")) {
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(example))
                  .build(),
              listener);
      assertEquals(
          List.of(),
          listener.getSummary().getFailures().stream()
              .map(failure -> failure.getException().toString())
              .toList());
      assertTrue(listener.getSummary().getTestsSucceededCount() > 2);
    } else if (example.getName().equals("JainBodies")) {
      JainExample.exercise(example);
    } else if (example.getName().equals("BodiesInJackson")) {
      Method make = example.getDeclaredMethod("mapper");
      make.setAccessible(true);
      Body call = Fixtures.named("emergency-call").body();
      assertEquals(
          "[" + call.toJson() + "]",
          ((ObjectMapper) make.invoke(null)).writeValueAsString(List.of(call)));
    }
  }

  @Test
  void theListOfFindingsIsTrue() throws IOException {
    Set<String> listed =
        Pattern.compile("`((?:xml|schema|rule|limit|mime|protection)\\.[a-z-]+)`")
            .matcher(Files.readString(Path.of("docs/findings.md")))
            .results()
            .map(code -> code.group(1))
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(
        Arrays.stream(Code.values())
            .map(code -> code.id)
            .collect(Collectors.toCollection(TreeSet::new)),
        listed);
    // Every code has a fixture that raises it, but for these, which other tests raise.
    Fixtures.all().forEach(fixture -> fixture.expectedCode().ifPresent(listed::remove));
    listed.removeIf(code -> code.startsWith("limit."));
    assertEquals(
        Set.of(
            "mime.not-checked",
            "mime.signed",
            "mime.unreachable",
            "protection.encrypted",
            "protection.left-clear",
            "protection.not-encrypted",
            "protection.part-dropped",
            "rule.document",
            "xml.round-trip",
            "schema.release",
            "xml.wrong-kind"),
        listed);
  }

  @Test
  void explainKnowsEveryCodeAndNoOther() {
    Set<String> codes =
        new TreeSet<>(
            Set.of(
                "procedure.missing-header",
                "procedure.missing-body",
                "procedure.missing-value",
                "procedure.forbidden",
                Legs.FLAG_DROPPED));
    Arrays.stream(Code.values()).forEach(code -> codes.add(code.id));
    Arrays.stream(InputCode.values()).forEach(code -> codes.add(code.id()));
    assertEquals(codes, new TreeSet<>(Explanations.allCodes()));
    for (String code : codes) {
      assertFalse(
          Explanations.of(code).orElseThrow().gradeMeanings().toString().contains("null"), code);
    }
  }

  @Test
  void thePageOnProceduresHasTheTablesThatTheLibraryReads() throws IOException {
    String page = Files.readString(Path.of("docs/procedures.md"));
    String tables =
        Files.readString(Path.of("src/main/resources/dev/mcptt/xml/procedure/procedures.md"));
    for (String table : tables.split("\n\n", -1)) {
      assertTrue(
          (page + "\n").contains("\n\n" + table.strip() + "\n\n"),
          table.lines().findFirst().orElse(""));
    }
  }

  @Test
  void theLimitsAreAsListed() throws IOException {
    String page = Files.readString(Path.of("docs/protection.md"));
    for (Limit limit : Limit.values()) {
      assertTrue(
          page.contains(
              String.format(
                  Locale.ROOT, "| `%s` | %,d |", limit.id(), Limits.defaults().get(limit))),
          limit.id());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    assertEquals(
        List.of(),
        Pattern.compile("]\\(([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .map(link -> page.resolveSibling(link.group(1)))
            .filter(Files::notExists)
            .toList());
  }

  @Test
  void theExampleOfTheReadmeConforms() throws IOException {
    assertEquals(
        List.of(),
        Samples.XML.validate(Files.readAllBytes(Path.of("docs/examples/emergency-call.xml"))));
  }
}
