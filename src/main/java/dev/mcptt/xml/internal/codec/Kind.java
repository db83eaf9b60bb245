package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.internal.declaration.Annotation;
import dev.mcptt.xml.internal.declaration.BodySchema;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.rules.ProseReport;
import dev.mcptt.xml.internal.rules.ProseRules;
import dev.mcptt.xml.internal.rules.ReadableRules;
import dev.mcptt.xml.internal.rules.ValueRules;
import dev.mcptt.xml.internal.schema.Schemas;
import dev.mcptt.xml.internal.tree.Node;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a kind's schema names. They are loaded when the kind is first used, so the
 * engine knows no kind.
 */
public final class Kind {
  private static final Map<BodyKind, Kind> LOADED = new ConcurrentHashMap<>();

  public final Class<? extends Body> facade;
  final Class<? extends BoundElement> bound;
  private final Method wrap;
  private final @Nullable ProseRules rules;

  private Kind(BodySchema schema) throws ReflectiveOperationException {
    Annotation hints = schema.annotation();
    facade = load(schema.javaPackage() + "." + hints.hint("facade")).asSubclass(Body.class);
    bound = load("bind." + schema.root().type.boundClass).asSubclass(BoundElement.class);
    wrap = facade.getMethod("of", bound);
    String rulesName = hints.hint("rules");
    rules =
        rulesName.isEmpty()
            ? null
            : create(rulesName.contains(".") ? rulesName : schema.javaPackage() + "." + rulesName);
  }

  public static Kind of(BodyKind kind) {
    Kind loaded = LOADED.get(kind);
    try {
      if (loaded == null) {
        loaded = new Kind(Schemas.of(kind.id()));
        LOADED.put(kind, loaded);
      }
      return loaded;
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("a class that " + kind.id() + ".xsd names is missing", missing);
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    // The library's package is taken from a class, so that it still holds in a jar that relocates
    // it.
    return Class.forName(Body.class.getPackageName().replaceFirst("body$", name));
  }

  private static ProseRules create(String name) throws ReflectiveOperationException {
    Constructor<?> constructor = load(name).getDeclaredConstructor();
    constructor.setAccessible(true);
    return (ProseRules) constructor.newInstance();
  }

  Body wrap(BoundElement root) {
    try {
      return (Body) wrap.invoke(null, root);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(wrap.toString(), impossible);
    }
  }

  /** Runs the rules of every kind, and then its own, on a normalised tree. */
  void check(Node root, Findings findings) {
    ProseReport report = new ProseReport(findings, root.declared().type.proseClause);
    ReadableRules readable = new ReadableRules(report);
    root.visitKnown(
        node -> {
          ValueRules.check(node, report);
          readable.check(node);
        });
    if (rules != null) {
      rules.check(root, report);
    }
  }
}
