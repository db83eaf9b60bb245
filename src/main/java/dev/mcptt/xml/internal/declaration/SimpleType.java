package dev.mcptt.xml.internal.declaration;

import dev.mcptt.xml.internal.syntax.XmlText;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A type of text.
 *
 * @param values the enumeration, which is open: other text is still readable
 * @param valuesNotIn for each of those, the releases that lack it
 * @param aliases for another spelling in lower case, the listed value that it means
 * @param unsure whether a breach is only a warning, because the standard is unclear
 * @param wording how to tell a person what is expected, where the facets would not
 * @param openEnum the class of its listed values, below the library's package
 * @param whenEmpty the default of its element, which an empty one stands for
 */
public record SimpleType(
    Primitive primitive,
    @Nullable BigInteger min,
    @Nullable BigInteger max,
    @Nullable Pattern pattern,
    List<String> values,
    Map<String, Set<Integer>> valuesNotIn,
    Map<String, String> aliases,
    boolean unsure,
    @Nullable String wording,
    @Nullable String openEnum,
    @Nullable String whenEmpty) {
  private static final int DIGITS_IN_A_LONG = 18;
  // No bound in the schemas is longer, and parsing a very long number takes quadratic time.
  private static final int DIGITS_IN_A_BOUND = 21;

  public static SimpleType of(Primitive primitive) {
    return new SimpleType(
        primitive, null, null, null, List.of(), Map.of(), Map.of(), false, null, null, null);
  }

  public SimpleType withDefault(@Nullable String text) {
    return new SimpleType(
        primitive,
        min,
        max,
        pattern,
        values,
        valuesNotIn,
        aliases,
        unsure,
        wording,
        openEnum,
        text);
  }

  /** Tells whether XML Schema takes surrounding white space as part of the value. */
  public boolean keepsSpaces() {
    return primitive == Primitive.STRING;
  }

  public boolean isFreeText() {
    return keepsSpaces() && pattern == null && values.isEmpty();
  }

  /** Tells at a glance of most text that it fits, is listed and has its one spelling. */
  public boolean takesAsItIs(String text) {
    if (!values.isEmpty()) {
      return values.contains(text);
    }
    return pattern == null
        && (primitive == Primitive.STRING
            || (primitive == Primitive.URI && !XmlText.isPadded(text))
            || (primitive == Primitive.BOOLEAN && (text.equals("true") || text.equals("false"))));
  }

  /** The one spelling that we write for the text, or null if it does not fit. */
  public @Nullable String canonical(String text) {
    if (takesAsItIs(text)) {
      return text;
    }
    String value =
        text.isEmpty() && whenEmpty != null ? whenEmpty : primitive.canonical(XmlText.trim(text));
    if (value == null
        || !inRange(value)
        || (pattern != null && !pattern.matcher(value).matches())) {
      return null;
    }
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).equalsIgnoreCase(value)) {
        return values.get(i);
      }
    }
    return aliases.isEmpty() ? value : aliases.getOrDefault(ElementType.fold(value), value);
  }

  /** Tells whether canonical text is in the enumeration, if there is one. */
  public boolean lists(String value) {
    return values.isEmpty() || values.contains(value);
  }

  private boolean inRange(String integer) {
    if (min == null && max == null) {
      return true;
    }
    if (integer.length() > DIGITS_IN_A_BOUND) {
      return (integer.startsWith("-") ? min : max) == null;
    }
    if (integer.length() <= DIGITS_IN_A_LONG) {
      long small = Long.parseLong(integer);
      return (min == null || small >= min.longValue())
          && (max == null || max.bitLength() >= Long.SIZE || small <= max.longValue());
    }
    BigInteger number = new BigInteger(integer);
    return (min == null || number.compareTo(min) >= 0)
        && (max == null || number.compareTo(max) <= 0);
  }

  /** What fits, in plain words. */
  public String expected() {
    if (wording != null) {
      return wording;
    }
    if (!values.isEmpty()) {
      return "one of \"" + String.join("\", \"", values) + "\"";
    }
    if (min == null) {
      return primitive.expected;
    }
    return primitive.expected
        + (max == null ? ", " + min + " or more" : " from " + min + " to " + max);
  }
}
