package dev.mcptt.xml.body;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.Cursor;
import java.util.List;
import javax.xml.namespace.QName;

/**
 * A typed name for one element or attribute. Each kind of body has constants for its own; {@link
 * #vendor} makes one for an element of yours.
 *
 * @param <B> the bound class of the element that the key starts from
 * @param <T> the Java type of the value
 */
public abstract sealed class Key<B extends BoundElement, T> permits PathKey, VendorKey {
  final ValueType<T> type;

  private final Class<? extends BoundElement> scope;

  Key(Class<? extends BoundElement> scope, ValueType<T> type) {
    this.scope = requireNonNull(scope);
    this.type = requireNonNull(type);
  }

  /**
   * Returns a key for something that a schema describes. The path leaves out {@code anyExt} and
   * wrappers, and may end in an attribute: {@code Report/@ReportType}; the path {@code .} is a
   * section's own text. Where the standard allows several places, {@code |} separates them, and
   * setting uses the first.
   */
  public static <B extends BoundElement, T> Key<B, T> of(String path, ValueType<T> type) {
    return new PathKey<>(BoundElement.class, path, type);
  }

  /** Returns a key as {@link #of(String, ValueType)} does, which also knows where it starts. */
  public static <B extends BoundElement, T> Key<B, T> of(
      Class<B> scope, String path, ValueType<T> type) {
    return new PathKey<>(scope, path, type);
  }

  /**
   * Returns a key for a vendor's element with text, usable on any body or section. It is found in
   * the element or its {@code anyExt}, and set in the {@code anyExt} if there can be one. In
   * mcptt-info and regroup bodies, that is the {@code anyExt} of the parameters; in a location
   * body, that of its one configuration, request or report.
   *
   * @throws IllegalArgumentException if the type is not written as text, or the name is not an XML
   *     name in ASCII
   */
  public static <T> Key<BoundElement, T> vendor(QName name, ValueType<T> type) {
    return new VendorKey<>(name, type);
  }

  /** Returns the path that the key was made with, or the name of the vendor's element. */
  public abstract String path();

  /**
   * Returns the bound class of the element that it starts from; {@link BoundElement} if it may
   * start from several, or was not told.
   */
  public final Class<? extends BoundElement> scope() {
    return scope;
  }

  @Override
  public final String toString() {
    return path();
  }

  abstract List<T> getAll(Cursor scope);

  abstract List<String> rawTexts(Cursor scope);

  /** Where its values stand, without objecting to faults. */
  abstract List<Spot> present(Cursor scope);

  /** Whether an element on the way lacks the next one, and holds a ciphertext. */
  abstract boolean mayBeInCiphertext(Cursor scope);

  // Each change that is refused leaves everything as it was.
  abstract void set(Cursor scope, T value);

  abstract void setAll(Cursor scope, List<T> values);

  abstract void add(Cursor scope, T value);

  abstract void remove(Cursor scope);

  /** This key as one that a schema describes. */
  abstract PathKey<B, T> declared();
}
