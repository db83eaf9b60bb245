package dev.mcptt.xml.generator;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.schema.SchemaFile;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.tree.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes all generated sources but xjc's. The schemas are on its class path, as they are in the
 * jar.
 */
public final class Generator {
  private static final Pattern LIBRARY_CLASS =
      Pattern.compile("(?:dev\\.mcptt\\.xml|java)(?:\\.[a-z]+)+\\.([A-Z]\\w+)");

  static final String NOTICE = "// Generated from xsd/. Change the schema, not this file.\n";

  private final Path target;
  private final StringBuilder catalogue = new StringBuilder();

  private Generator(Path target) {
    this.target = target;
  }

  /** Takes the folders of the schemas, of the sources to write, and of the library's sources. */
  public static void main(String[] folders) throws IOException {
    Generator generator = new Generator(Path.of(folders[1]));
    Path schemas = Path.of(folders[0]);
    try (Stream<Path> files = Files.list(schemas)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".xsd")).sorted().toList()) {
        generator.schema(file.getFileName().toString());
      }
    }
    for (Sibling sibling : Sibling.all()) {
      generator.sibling(sibling, schemas, Path.of(folders[2]));
    }
    generator.write(
        "internal.schema.Catalogue",
        "How each kind of body is recognised.",
        "",
        """
          /** By the id of a kind. */
          public static %1$s of(String id) {
            return switch (id) {
        %2$s      default -> throw new IllegalArgumentException("there is no schema " + id + ".xsd with a root");
            };
          }

          private Catalogue() {}
        """
            .formatted(Names.LIBRARY + "internal.declaration.RootSigns", generator.catalogue));
  }

  private void schema(String fileName) throws IOException {
    SchemaFile file = SchemaFile.read(fileName);
    for (Node type : file.top("simpleType")) {
      List<Node> values =
          SchemaFile.children(SchemaFile.children(type, "restriction").get(0), "enumeration");
      String name = SchemaFile.openEnum(type);
      // A name with a package in the hint is that of another schema's class.
      if (!values.isEmpty()
          && name != null
          && !SchemaFile.annotation(type).hint("value").contains(".")) {
        write(
            name,
            SchemaFile.annotation(type).description(),
            " extends " + Names.LIBRARY + "body.OpenEnum",
            enumeration(name, values));
      }
    }
    if (!SchemaFile.words(file.root(), "mediaType").isEmpty()) {
      for (KeyClass keys : KeyFinder.find(catalogued(fileName.replace(".xsd", "")))) {
        write(keys.name, keys.description, "", keys.members());
      }
    }
  }

  private void sibling(Sibling sibling, Path schemas, Path sources) throws IOException {
    Files.writeString(
        schemas.resolve(sibling.get("id") + ".xsd"),
        sibling.schema(Files.readString(schemas.resolve(sibling.shapeFile()))));
    String folder =
        (Names.LIBRARY + catalogued(sibling.get("id")).javaPackage()).replace('.', '/') + "/";
    String mcptt = SchemaFile.read(sibling.shapeFile()).hint("facade");
    String file = folder + sibling.get("facade") + ".java";
    if (!Files.exists(sources.resolve(file))) {
      Files.createDirectories(target.resolve(folder));
      Files.writeString(
          target.resolve(file),
          sibling.facade(Files.readString(sources.resolve(folder + mcptt + ".java")), mcptt));
    }
  }

  private BodySchema catalogued(String id) {
    BodySchema schema = Schemas.of(id);
    ElementDecl root = schema.root();
    catalogue.append(
        "      case %s -> new RootSigns(%s, %s, %s, %s);\n"
            .formatted(
                Names.literal(id),
                list(Stream.of(schema.annotation().hint("mediaType").split(" ", -1))),
                list(Stream.concat(Stream.of(root.namespace), schema.aliases().stream())),
                list(Stream.concat(Stream.of(root.name), Stream.ofNullable(root.alias))),
                !schema.annotation().hint("document").isEmpty()));
    return schema;
  }

  private static String list(Stream<String> texts) {
    return texts.map(Names::literal).collect(Collectors.joining(", ", "java.util.List.of(", ")"));
  }

  private static String enumeration(String qualified, List<Node> values) {
    String name = qualified.substring(qualified.indexOf('.') + 1);
    StringBuilder source = new StringBuilder();
    for (Node value : values) {
      String text = requireNonNull(value.attribute("value"));
      source.append(
          """
            /** {@code %2$s}. */
            public static final %1$s %3$s = new %1$s("%2$s");

          """
              .formatted(
                  name,
                  text,
                  SchemaFile.annotation(value).hints().getOrDefault("key", Names.constant(text))));
    }
    return source
        + """
          static final %2$sbody.ValueType<%1$s> TYPE = ValueType.of(%1$s::of, %1$s::text);

          private %1$s(String text) {
            super(text);
          }

          /** Returns the constant with this text, or else a value that keeps it. */
          public static %1$s of(String text) {
            return among(%1$s.class, text, %1$s::new);
          }
        """
            .formatted(name, Names.LIBRARY);
  }

  /**
   * Writes a class. Each full name in it becomes an import, unless another class has taken the
   * short name.
   */
  private void write(String name, String description, String parent, String members)
      throws IOException {
    String qualified = Names.LIBRARY + name;
    int dot = qualified.lastIndexOf('.');
    Map<String, String> imports = new TreeMap<>(Map.of(qualified.substring(dot + 1), qualified));
    String body =
        LIBRARY_CLASS
            .matcher(
                "public final class "
                    + qualified.substring(dot + 1)
                    + parent
                    + " {\n"
                    + members
                    + "}\n")
            .replaceAll(
                found ->
                    found.group(
                        imports
                                .computeIfAbsent(found.group(1), unused -> found.group())
                                .equals(found.group())
                            ? 1
                            : 0));
    Path file = target.resolve(qualified.replace('.', '/') + ".java");
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.writeString(
        file,
        NOTICE
            + "package "
            + qualified.substring(0, dot)
            + ";\n\n"
            + imports.values().stream()
                .filter(used -> !used.equals(qualified))
                .sorted()
                .map(used -> "import " + used + ";\n")
                .collect(Collectors.joining())
            + "\n/** "
            + Names.escaped(description)
            + " */\n"
            + body,
        StandardOpenOption.CREATE_NEW);
  }
}
