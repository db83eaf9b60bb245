package dev.mcptt.xml.body;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value from a list that later releases may extend. A known value is always the same constant, so
 * {@code ==} works against constants; an unknown one keeps its text and equals no constant.
 */
public abstract class OpenEnum {
  private static final ClassValue<List<OpenEnum>> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected List<OpenEnum> computeValue(Class<?> type) {
          List<OpenEnum> constants = new ArrayList<>();
          for (Field field : type.getFields()) {
            if (field.getType() == type && Modifier.isStatic(field.getModifiers())) {
              try {
                constants.add((OpenEnum) field.get(null));
              } catch (IllegalAccessException hidden) {
                throw new LinkageError(field.toString(), hidden);
              }
            }
          }
          return List.copyOf(constants);
        }
      };

  private final String text;

  /** For the lists of this library, whose constants are their public static fields. */
  protected OpenEnum(String text) {
    this.text = requireNonNull(text);
  }

  /**
   * Returns the constant of a class with this text, whatever its letter case, or else a new value.
   */
  @SuppressWarnings("unchecked") // The constants of a class are of that class.
  protected static <E extends OpenEnum> E among(
      Class<E> type, String text, Function<String, E> unknown) {
    return among((List<E>) CONSTANTS.get(type), text, unknown);
  }

  /** Returns the constant with this text, whatever its letter case, or else a new value. */
  protected static <E extends OpenEnum> E among(
      List<E> constants, String text, Function<String, E> unknown) {
    for (E constant : constants) {
      if (constant.text().equalsIgnoreCase(text)) {
        return constant;
      }
    }
    return unknown.apply(text);
  }

  /** Returns the text on the wire. */
  public final String text() {
    return text;
  }

  /** Tells whether this is one of the constants. */
  public boolean isKnown() {
    return CONSTANTS.get(getClass()).contains(this);
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Values of two lists differ even where their texts agree.
  public final boolean equals(@Nullable Object other) {
    return other != null && getClass() == other.getClass() && text.equals(((OpenEnum) other).text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  @Override
  public final String toString() {
    return text;
  }
}
