package dev.mcptt.xml.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.io.TreeReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The schemas in the jar, each loaded when a body of its kind is first met. */
public final class Schemas {
  private static final Map<String, BodySchema> LOADED = new ConcurrentHashMap<>();

  private Schemas() {}

  /** The schema of a kind of body, by the kind's id. */
  public static BodySchema of(String id) {
    BodySchema loaded = LOADED.get(id);
    return loaded != null ? loaded : LOADED.computeIfAbsent(id, Schemas::load);
  }

  private static BodySchema load(String id) {
    BodySchema schema = SchemaLoader.load(id + ".xsd");
    TreeReader.learnNames(schema);
    return schema;
  }

  /** The names of all that a file imports, each after its own imports, and then of the file. */
  public static Set<String> withImports(String fileName) {
    Set<String> all = new LinkedHashSet<>();
    SchemaFile.read(fileName)
        .top("import")
        .forEach(
            imported ->
                all.addAll(withImports(requireNonNull(imported.attribute("schemaLocation")))));
    all.add(fileName);
    return all;
  }

  public static byte[] bytes(String fileName) {
    try (InputStream in = Schemas.class.getResourceAsStream("/dev/mcptt/xml/xsd/" + fileName)) {
      return requireNonNull(in, fileName).readAllBytes();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
