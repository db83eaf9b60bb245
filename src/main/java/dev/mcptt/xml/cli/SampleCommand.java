package dev.mcptt.xml.cli;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sample",
    description =
        "Lists, prints or exports the fixtures and the schemas, for projects in other languages.")
final class SampleCommand implements Callable<Integer> {
  @Option(names = "--list", description = "Prints the names, one a line.")
  private boolean list;

  @Option(
      names = "--category",
      split = ",",
      paramLabel = "NAME",
      description =
          "For --list: conforming (the default), deviating, broken or message. It narrows --out too.")
  private List<Fixture.Category> categories = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Writes all fixtures into this folder, with index.tsv and the test key.")
  private @Nullable Path folder;

  @Option(
      names = "--schemas",
      paramLabel = "DIR",
      description = "Writes the XSD files into this folder.")
  private @Nullable Path schemas;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "Prints one fixture, of any category.")
  private @Nullable String name;

  private final Console console;

  SampleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (name == null && !list && folder == null && schemas == null) {
      throw new IllegalArgumentException(
          "give a NAME, --list, --out or --schemas; see mcptt-xml sample --help");
    }
    if (name != null) {
      console.octets(Fixtures.named(name).bytes());
    }
    if (list) {
      chosen(List.of(Fixture.Category.CONFORMING)).forEach(fixture -> console.line(fixture.name()));
    }
    if (folder != null) {
      export(folder);
    }
    if (schemas != null) {
      Files.createDirectories(schemas);
      for (BodyKind kind : BodyKind.values()) {
        for (String file : Schemas.withImports(kind.id() + ".xsd")) {
          Files.write(schemas.resolve(file), Schemas.bytes(file));
        }
      }
    }
    return Console.FINE;
  }

  private List<Fixture> chosen(List<Fixture.Category> byDefault) {
    return Fixtures.all().stream()
        .filter(
            fixture -> (categories.isEmpty() ? byDefault : categories).contains(fixture.category()))
        .toList();
  }

  private void export(Path target) throws IOException {
    StringBuilder index = new StringBuilder("file\tkind\tclause\tfinding\tsame-as\tdescription\n");
    for (Fixture fixture : chosen(List.of(Fixture.Category.values()))) {
      Path file = target.resolve(fixture.fileName());
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(file, fixture.bytes());
      index
          .append(
              String.join(
                  "\t",
                  fixture.fileName(),
                  fixture.kind().map(BodyKind::id).orElse(""),
                  fixture.clause(),
                  fixture.expectedCode().orElse(""),
                  fixture.sameAs().map(Fixture::fileName).orElse(""),
                  fixture.description()))
          .append('\n');
    }
    Files.writeString(target.resolve("index.tsv"), index);
    Files.writeString(target.resolve("test-key.properties"), Fixtures.testKeyFile());
  }
}
