package dev.mcptt.xml;

import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.finding.Finding;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.internal.codec.Kind;
import dev.mcptt.xml.pidf.Pidf;
import dev.mcptt.xml.testing.Fixture;
import dev.mcptt.xml.testing.Fixtures;
import dev.mcptt.xml.value.Service;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Small bodies and look-ups that many tests need. */
public final class Samples {
  public static final McpttXml XML = McpttXml.create();
  public static final String INFO_START =
      "<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params>";
  public static final String INFO_END = "</mcptt-Params></mcpttinfo>";

  private Samples() {}

  public static String infoXml(String params) {
    return INFO_START + params + INFO_END;
  }

  public static McpttInfo info(String params) {
    return XML.decode(McpttInfo.class, infoXml(params)).body();
  }

  public static String wrapped(String name, String wrapper, String value) {
    return "<"
        + name
        + " type=\"Normal\"><"
        + wrapper
        + ">"
        + value
        + "</"
        + wrapper
        + "></"
        + name
        + ">";
  }

  public static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  public static List<Fixture> bodies() {
    return Fixtures.all().stream().filter(fixture -> fixture.kind().isPresent()).toList();
  }

  /** Every public key, with the bound class that it starts from. */
  public static Map<Key<?, ?>, Class<?>> keys() {
    Map<Key<?, ?>, Class<?>> keys = new LinkedHashMap<>();
    for (Class<?> holder : publicClasses()) {
      for (Field field : holder.getFields()) {
        if (field.getType() != Key.class) {
          continue;
        }
        try {
          Key<?, ?> key = (Key<?, ?>) field.get(null);
          Class<?> scope =
              (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0];
          Stream.of(Service.values()).forEach(service -> keys.put(Pidf.of(service, key), scope));
        } catch (IllegalAccessException impossible) {
          throw new LinkageError(field.toString(), impossible);
        }
      }
    }
    return keys;
  }

  /** The public classes of every kind's package. */
  private static List<Class<?>> publicClasses() {
    List<Class<?>> classes = new ArrayList<>();
    for (BodyKind kind : BodyKind.values()) {
      String name = Kind.of(kind).facade.getPackageName();
      try (Stream<Path> files = Files.list(folderOf(Kind.of(kind).facade))) {
        for (Path file : files.sorted().toList()) {
          classes.add(
              Class.forName(name + "." + file.getFileName().toString().replace(".class", "")));
        }
      } catch (IOException | ClassNotFoundException broken) {
        throw new IllegalStateException(broken);
      }
    }
    classes.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return classes;
  }

  /** Not the sources, because a fuzzer runs in another folder. */
  private static Path folderOf(Class<?> type) {
    return Path.of(URI.create(type.getResource(type.getSimpleName() + ".class").toString()))
        .getParent();
  }
}
