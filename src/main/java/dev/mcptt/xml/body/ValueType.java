package dev.mcptt.xml.body;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Reading;
import dev.mcptt.xml.internal.declaration.Primitive;
import dev.mcptt.xml.internal.declaration.SimpleType;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.internal.syntax.Durations;
import dev.mcptt.xml.internal.syntax.XmlText;
import dev.mcptt.xml.internal.tree.Node;
import dev.mcptt.xml.value.DateTime;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the content of an element or attribute becomes a Java value, and back.
 *
 * @param <T> the Java type
 */
public final class ValueType<T> {
  /** Text and URIs. */
  public static final ValueType<String> TEXT = of(text -> text, text -> text);

  /** {@code true}, {@code false}, {@code 1} or {@code 0}. */
  public static final ValueType<Boolean> BOOLEAN = lexical(Primitive.BOOLEAN, Boolean::valueOf);

  /** A whole number; one that an int cannot hold is unreadable. */
  public static final ValueType<Integer> INT =
      lexical(
          Primitive.INTEGER, text -> whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE).intValue());

  /** A whole number; one that a long cannot hold is unreadable. */
  public static final ValueType<Long> LONG =
      lexical(Primitive.INTEGER, text -> whole(text, Long.MIN_VALUE, Long.MAX_VALUE));

  /** A whole number of seconds. */
  public static final ValueType<Duration> SECONDS =
      LONG.map(Duration::ofSeconds, duration -> whole(duration, Duration.ofSeconds(1), "seconds"));

  /** A whole number of milliseconds. */
  public static final ValueType<Duration> MILLISECONDS =
      LONG.map(
          Duration::ofMillis, duration -> whole(duration, Duration.ofMillis(1), "milliseconds"));

  /** An xs:duration that is not negative and has no years or months; written in seconds. */
  public static final ValueType<Duration> DURATION =
      lexical(Primitive.DURATION, text -> text)
          .map(text -> requireNonNull(Durations.parse(text)), Durations::format);

  /** An xs:dateTime. */
  public static final ValueType<DateTime> DATE_TIME =
      of(text -> DateTime.parse(XmlText.trim(text)), DateTime::toString);

  /** An empty element that says yes by being there. Setting it to false removes it. */
  public static final ValueType<Boolean> PRESENCE =
      new ValueType<>(
          null,
          null,
          element -> {
            Reading.refuseStrayText(element);
            // An extension is passed over, but a wrapper or any text may say "false".
            if (Reading.unknownInside(element).stream().anyMatch(ValueType::holdsText)) {
              throw new IllegalArgumentException("it should be empty");
            }
            return true;
          },
          (element, value) -> {});

  private final @Nullable Function<String, T> parse;
  private final @Nullable Function<T, String> format;
  private final @Nullable Function<Cursor, T> read;
  private final @Nullable BiConsumer<Cursor, T> write;
  // Set once, by flatMap, before the type is shared.
  @Nullable Function<Spot, List<T>> several;

  private ValueType(
      @Nullable Function<String, T> parse,
      @Nullable Function<T, String> format,
      @Nullable Function<Cursor, T> read,
      @Nullable BiConsumer<Cursor, T> write) {
    this.parse = parse;
    this.format = format;
    this.read = read;
    this.write = write;
  }

  /**
   * Returns a type that is written as text.
   *
   * @param parse throws {@link IllegalArgumentException} for text that does not fit
   */
  public static <T> ValueType<T> of(Function<String, T> parse, Function<T, String> format) {
    return new ValueType<>(parse, format, null, null);
  }

  /**
   * Returns a type that is made of an element's children and attributes.
   *
   * @param write is called once for each value. For {@code set} it is given the old element if
   *     there is one, so it should set or remove each of its parts. If it throws, the body stays as
   *     it was
   */
  public static <B extends BoundElement, T> ValueType<T> composite(
      Class<B> bound, Function<Section<B>, T> read, BiConsumer<Section<B>, T> write) {
    return new ValueType<>(
        null,
        null,
        element -> read.apply(view(bound, element)),
        (element, value) -> write.accept(view(bound, element), value));
  }

  /**
   * Returns the type of an element that has keys of its own. Reading gives a live view; setting
   * copies.
   */
  public static <B extends BoundElement> ValueType<Section<B>> section(Class<B> bound) {
    return composite(
        bound,
        section -> section,
        (target, source) -> BoundObjects.overwrite(target.bound(), source.bound()));
  }

  private static <B extends BoundElement> Section<B> view(Class<B> bound, Cursor element) {
    if (!bound.isInstance(element.value())) {
      throw new IllegalStateException(element.path() + " is not bound to " + bound.getName());
    }
    return new Section<>(element);
  }

  /**
   * Returns a type that converts the values of this one.
   *
   * @param from throws {@link IllegalArgumentException} for a value that does not fit
   */
  public <U> ValueType<U> map(Function<T, U> from, Function<U, T> to) {
    if (several != null) {
      throw new IllegalStateException("map must come before flatMap");
    }
    if (parse != null && format != null) {
      return of(parse.andThen(from), to.andThen(format));
    }
    return new ValueType<>(
        null,
        null,
        requireNonNull(read).andThen(from),
        (element, value) -> fill(element, to.apply(value)));
  }

  /**
   * Returns a type for which one element gives any number of values, while each value is written as
   * an element of its own. Convert with {@link #map} before this, not after.
   */
  public <U> ValueType<U> flatMap(Function<T, List<U>> from, Function<U, T> to) {
    ValueType<List<U>> lists = map(from, one -> to.apply(one.get(0)));
    ValueType<U> each = lists.map(all -> all.get(0), List::of);
    each.several = lists::read;
    return each;
  }

  private static <T> ValueType<T> lexical(Primitive primitive, Function<String, T> parse) {
    SimpleType type = SimpleType.of(primitive);
    return of(
        text -> {
          String value = type.canonical(text);
          if (value == null) {
            throw new IllegalArgumentException("expected " + type.expected());
          }
          return parse.apply(value);
        },
        String::valueOf);
  }

  private static Long whole(String digits, long min, long max) {
    try {
      long number = Long.parseLong(digits);
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException tooLong) {
      // Refused below, in plain words.
    }
    throw new IllegalArgumentException(
        "it is not from " + min + " to " + max + "; rawText gives its digits");
  }

  private static long whole(Duration duration, Duration unit, String units) {
    if (duration.toNanosPart() % unit.toNanos() != 0) {
      throw new IllegalArgumentException(duration + " is not a whole number of " + units);
    }
    return duration.dividedBy(unit);
  }

  boolean isText() {
    return parse != null;
  }

  T read(Spot spot) {
    try {
      return parse != null ? parse.apply(spot.text()) : requireNonNull(read).apply(spot.element());
    } catch (IllegalArgumentException unfit) {
      throw Code.SCHEMA_INVALID_VALUE.unreadable(
          spot.path(),
          "cannot be read" + (spot.element().isSecret() ? "" : ": " + unfit.getMessage()));
    }
  }

  T parse(String text) {
    return requireNonNull(parse).apply(text);
  }

  String format(T value) {
    return requireNonNull(format).apply(value);
  }

  void fill(Cursor element, T value) {
    requireNonNull(write).accept(element, value);
  }

  private static boolean holdsText(Node node) {
    return !XmlText.isBlank(node.ownText())
        || node.children.stream().anyMatch(ValueType::holdsText);
  }
}
