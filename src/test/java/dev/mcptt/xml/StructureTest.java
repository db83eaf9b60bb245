package dev.mcptt.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.codec.Kind;
import dev.mcptt.xml.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/mcptt/xml");
  private static final String KINDS =
      Stream.of(BodyKind.values())
          .map(kind -> Kind.of(kind).facade.getPackageName().replace("dev.mcptt.xml.", ""))
          .collect(Collectors.joining("|"));
  // Lowest first. A package may use its own layer and those before it.
  private static final List<String> LAYERS =
      List.of(
          "finding|limit",
          "internal.syntax",
          "internal.declaration",
          "internal.tree",
          "internal.uri",
          "internal.secrecy",
          "internal.report",
          "value",
          "internal.io",
          "internal.lenient",
          "internal.schema",
          "bind.*|internal.binding",
          "internal.display",
          "body",
          "internal.keys",
          "internal.rules",
          "internal.codec",
          KINDS,
          "",
          "internal.mime.search",
          "internal.mime",
          "sip",
          "internal.crypto",
          "protection",
          "procedure",
          "testing",
          "cli.console",
          "cli.input",
          "cli.input.(log|capture)",
          "cli.input.file",
          "cli.examination",
          "cli.report",
          "cli.call",
          "cli.report.geo",
          "cli.report.html",
          "cli");

  // It names the public classes that register with it, so it stands outside the order.
  private static final String ACCESS = "internal.access";

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> name.matches(LAYERS.get(i)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no layer for " + name));
  }

  /** The engine knows no kind, whatever its layer. */
  private static boolean mayUse(String user, String used) {
    if (user.equals(ACCESS) || used.equals(ACCESS)) {
      return true;
    }
    return layer(used) <= layer(user) && !(user.startsWith("internal.") && used.matches(KINDS));
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
          .toList();
    }
  }

  private static String packageOf(Path file) {
    return SOURCES.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
  }

  @Test
  void packagesDependOneWay() throws IOException {
    List<String> upward = new ArrayList<>();
    for (Path file : sources()) {
      String source = Files.readString(file);
      Pattern.compile("dev\\.mcptt\\.xml\\.?([a-z0-9.]*)\\.[A-Z]")
          .matcher(source)
          .results()
          .filter(used -> !mayUse(packageOf(file), used.group(1)))
          .forEach(used -> upward.add(file + " uses " + used.group(1)));
      // A user's build may put the fixtures outside the module, where they could not reach them.
      if (packageOf(file).equals("testing") && source.contains(".internal.")) {
        upward.add(file + " uses internal classes");
      }
      if (!packageOf(file).matches("cli.*|testing")
          && source.matches(
              "(?s).*import (picocli|j2html|org.locationtech|com.google|org.junit|org.xmlunit).*")) {
        upward.add(file + " uses what the library does not ship");
      }
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void aKindIsLoadedOnlyWhenItIsUsed() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    Set<String> loaded = new TreeSet<>();
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name.replaceAll("^dev.mcptt.xml.(bind.)?|\\.[^.]*$", ""));
            return super.findClass(name);
          }
        }) {
      Class<?> codec = fresh.loadClass(McpttXml.class.getName());
      codec
          .getMethod("decode", byte[].class)
          .invoke(codec.getMethod("create").invoke(null), Fixtures.named("floor-request").bytes());
    }
    assertEquals(List.of("floor"), loaded.stream().filter(name -> name.matches(KINDS)).toList());
  }

  @Test
  void theFacadeShowsNoInternalOrJaxbType() throws Exception {
    List<String> leaks = new ArrayList<>();
    for (Path file : sources()) {
      String name =
          ("dev.mcptt.xml." + packageOf(file) + "." + file.getFileName())
              .replace("..", ".")
              .replace(".java", "");
      Class<?> type = Class.forName(name);
      if (Modifier.isPublic(type.getModifiers()) && !name.matches(".*\\.(internal|cli)\\..*")) {
        Stream.of(type.getMethods(), type.getConstructors())
            .flatMap(Arrays::stream)
            .map(member -> member.toGenericString())
            .filter(
                signature ->
                    signature.matches(
                        ".*(internal|JAXBElement|BigInteger|XMLGregorianCalendar|List<java.lang.Object>).*"))
            .forEach(leaks::add);
      }
    }
    assertEquals(List.of(), leaks);
  }
}
