package dev.mcptt.xml.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.tree.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the built-in and the restricted simple types. */
final class SimpleTypes {
  private SimpleTypes() {}

  static SimpleType builtIn(String name) {
    return switch (name) {
      case "string" -> SimpleType.of(Primitive.STRING);
      case "token" -> SimpleType.of(Primitive.TOKEN);
      case "anyURI" -> SimpleType.of(Primitive.URI);
      case "boolean" -> SimpleType.of(Primitive.BOOLEAN);
      case "decimal" -> SimpleType.of(Primitive.DECIMAL);
      case "hexBinary" -> SimpleType.of(Primitive.HEX);
      case "base64Binary" -> SimpleType.of(Primitive.BASE64);
      case "dateTime" -> SimpleType.of(Primitive.DATE_TIME);
      case "duration" -> SimpleType.of(Primitive.DURATION);
      case "integer" -> SimpleType.of(Primitive.INTEGER);
      case "nonNegativeInteger" -> range("0", null);
      case "positiveInteger" -> range("1", null);
      case "byte" -> range("-128", "127");
      case "unsignedByte" -> range("0", "255");
      case "unsignedShort" -> range("0", "65535");
      case "unsignedInt" -> range("0", "4294967295");
      case "unsignedLong" -> range("0", "18446744073709551615");
      default -> throw new IllegalStateException("the schema loader does not know xs:" + name);
    };
  }

  private static SimpleType range(String min, @Nullable String max) {
    return new SimpleType(
        Primitive.INTEGER,
        new BigInteger(min),
        max == null ? null : new BigInteger(max),
        null,
        List.of(),
        Map.of(),
        Map.of(),
        false,
        null,
        null,
        null);
  }

  static SimpleType restricted(Node definition) {
    Node restriction = SchemaFile.children(definition, "restriction").get(0);
    SimpleType base =
        builtIn(
            SchemaFile.resolve(restriction, requireNonNull(restriction.attribute("base")))
                .getLocalPart());
    BigInteger min = base.min();
    BigInteger max = base.max();
    Pattern pattern = null;
    List<String> values = new ArrayList<>();
    Map<String, Set<Integer>> valuesNotIn = new HashMap<>();
    Map<String, String> aliases = new HashMap<>();
    for (Node facet : SchemaFile.parts(restriction)) {
      String value = requireNonNull(facet.attribute("value"));
      switch (facet.name) {
        case "minInclusive" -> min = new BigInteger(value);
        case "maxInclusive" -> max = new BigInteger(value);
        case "pattern" -> pattern = Pattern.compile(value);
        // Interned, so that comparing one with a constant such as "Normal" is quick.
        case "enumeration" -> {
          values.add(value.intern());
          valuesNotIn.put(value, SchemaFile.releases(facet, "notIn"));
          SchemaFile.words(facet, "alias").forEach(alias -> aliases.put(alias, value.intern()));
        }
        default ->
            throw new IllegalStateException("the schema loader does not know xs:" + facet.name);
      }
    }
    return new SimpleType(
        base.primitive(),
        min,
        max,
        pattern,
        List.copyOf(values),
        Map.copyOf(valuesNotIn),
        Map.copyOf(aliases),
        definition.attribute(SchemaFile.HINTS, "unsure") != null,
        definition.attribute(SchemaFile.HINTS, "expected"),
        values.isEmpty() ? null : SchemaFile.openEnum(definition),
        null);
  }
}
