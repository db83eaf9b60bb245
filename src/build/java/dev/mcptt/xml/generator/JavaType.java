package dev.mcptt.xml.generator;

import dev.mcptt.xml.internal.declaration.ElementDecl;
import dev.mcptt.xml.internal.declaration.ElementType;
import dev.mcptt.xml.internal.declaration.SimpleType;
import org.jspecify.annotations.Nullable;

/**
 * The type of a key's values.
 *
 * @param name the type as source code
 * @param valueType the expression for its {@code ValueType}
 */
record JavaType(String name, String valueType) {
  private static final String VALUE_TYPE = Names.LIBRARY + "body.ValueType.";
  private static final String VALUE_TYPES = Names.LIBRARY + "internal.keys.ValueTypes.";
  private static final JavaType TEXT = new JavaType("String", VALUE_TYPE + "TEXT");
  private static final JavaType LONG = new JavaType("Long", VALUE_TYPE + "LONG");

  static String boundClass(ElementType type) {
    return Names.LIBRARY + "bind." + type.boundClass;
  }

  static JavaType section(ElementType type) {
    return new JavaType(
        Names.LIBRARY + "body.Section<" + boundClass(type) + ">",
        VALUE_TYPE + "section(" + boundClass(type) + ".class)");
  }

  /** Returns null for an element that holds other elements, and is no value itself. */
  static @Nullable JavaType of(ElementDecl element) {
    ElementType type = element.type;
    String hint = element.annotation.hints().getOrDefault("value", type.annotation.hint("value"));
    SimpleType text = element.wrapper != null ? element.wrapped().type.text : type.text;
    if (text != null && (hint.isEmpty() || hint.equals("Trigger"))) {
      JavaType value =
          element.coding.valueClass != null
              ? named(element.coding.valueClass)
              : ofText(
                  element.prose != null && element.prose.openEnum() != null ? element.prose : text,
                  element.unit);
      return hint.isEmpty()
          ? value
          : new JavaType(
              Names.LIBRARY + "value.Trigger<" + value.name + ">",
              VALUE_TYPES + "trigger(" + value.valueType + ")");
    }
    if (!hint.isEmpty()) {
      return named(hint);
    }
    return type.children.isEmpty() && type.attributes.isEmpty()
        ? new JavaType("Boolean", VALUE_TYPE + "PRESENCE")
        : null;
  }

  static JavaType ofText(SimpleType type, @Nullable String unit) {
    if (type.openEnum() != null) {
      String name = Names.LIBRARY + type.openEnum();
      return new JavaType(name, VALUE_TYPE + "of(" + name + "::of, " + name + "::text)");
    }
    return switch (type.primitive()) {
      case BOOLEAN -> new JavaType("Boolean", VALUE_TYPE + "BOOLEAN");
      case DATE_TIME -> new JavaType(Names.LIBRARY + "value.DateTime", VALUE_TYPE + "DATE_TIME");
      case DURATION -> new JavaType("java.time.Duration", VALUE_TYPE + "DURATION");
      case INTEGER ->
          "s".equals(unit) || "ms".equals(unit)
              ? new JavaType(
                  "java.time.Duration",
                  VALUE_TYPE + ("s".equals(unit) ? "SECONDS" : "MILLISECONDS"))
              : type.max() != null && type.max().bitLength() >= Integer.SIZE
                  ? LONG
                  : new JavaType("Integer", VALUE_TYPE + "INT");
      default -> TEXT;
    };
  }

  /**
   * The type that a {@code value} hint names: {@code Position} is a class of the package {@code
   * value}, {@code Trigger Area} one with its argument, and {@code info.ListedId} one of a kind,
   * which has its own {@code TYPE}.
   */
  static JavaType named(String hint) {
    if (hint.equals("String") || hint.equals("Long")) {
      return hint.equals("Long") ? LONG : TEXT;
    }
    if (hint.contains(".")) {
      return new JavaType(Names.LIBRARY + hint, Names.LIBRARY + hint + ".TYPE");
    }
    String value = Names.LIBRARY + "value.";
    return new JavaType(
        value + hint.replaceFirst(" (.*)", "<" + value + "$1>"),
        VALUE_TYPES + Names.constant(hint));
  }
}
