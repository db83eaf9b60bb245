package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.rules.Kind;
import dev.mcptt.xml.internal.schema.Schemas;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the definition of a kind by the package that its schema names, when it is first used. */
public final class Bodies {
  private static final Map<BodyKind, Kind<?>> LOADED = new ConcurrentHashMap<>();

  private Bodies() {}

  public static Kind<?> of(BodyKind kind) {
    Kind<?> loaded = LOADED.get(kind);
    return loaded != null ? loaded : LOADED.computeIfAbsent(kind, Bodies::load);
  }

  public static Class<? extends Body> facadeClass(BodyKind kind) {
    return of(kind).facade;
  }

  private static Kind<?> load(BodyKind kind) {
    // Taken from a class, so that it still holds in a jar that relocates the library.
    String base = Body.class.getPackageName().replaceFirst("body$", "");
    String name = base + Schemas.of(kind.id()).javaPackage() + ".Definition";
    try {
      Constructor<?> constructor = Class.forName(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Kind<?>) constructor.newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError(kind.id() + " needs the class " + name, missing);
    }
  }
}
