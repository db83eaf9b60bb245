package dev.mcptt.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/mcptt/xml");
  // Lowest first. A package may use its own layer and those before it.
  private static final List<String> LAYERS =
      List.of(
          "finding|limit",
          "internal.(model|report)",
          "value",
          "internal.(io|lenient|schema)",
          "bind.*|internal.binding",
          "body",
          "internal.(keys|rules)",
          "info|location|mbms|affiliation|floor|regroup|signed|poc|lists|pidf|mbs",
          "internal.codec",
          "",
          "sip",
          "internal.crypto",
          "protection",
          "testing",
          "cli.console",
          "cli.input",
          "cli.input.(log|capture)",
          "cli.input.file",
          "cli.examination",
          "cli.report",
          "cli");

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> name.matches(LAYERS.get(i)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no layer for " + name));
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
          .filter(used -> layer(used.group(1)) > layer(packageOf(file)))
          .forEach(used -> upward.add(file + " uses " + used.group(1)));
      // A user's build may put the fixtures outside the module, where they could not reach them.
      if (packageOf(file).equals("testing") && source.contains(".internal.")) {
        upward.add(file + " uses internal classes");
      }
      if (!packageOf(file).matches("cli.*|testing")
          && source.matches("(?s).*import (picocli|com.google|org.junit|org.xmlunit).*")) {
        upward.add(file + " uses what the library does not ship");
      }
    }
    assertEquals(List.of(), upward);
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
