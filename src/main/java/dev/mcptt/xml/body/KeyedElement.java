package dev.mcptt.xml.body;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.binding.Cursor;
import dev.mcptt.xml.internal.binding.Snapshot;
import dev.mcptt.xml.internal.binding.Writing;
import dev.mcptt.xml.internal.report.Code;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A body or a part of one, read and changed through typed keys. It is a view of a bound object and
 * keeps no values of its own.
 *
 * <p>Reading a value that is encrypted, does not fit its type or is given twice throws {@link
 * dev.mcptt.xml.finding.UnreadableValueException}. A change throws {@link IllegalArgumentException}
 * for a value that does not fit, and {@link IllegalStateException} if there is no room for it or
 * there are several parents to choose from. {@code set} and {@code remove} take misplaced copies of
 * the value away too, and throw {@code UnreadableValueException} if one may be out of their reach.
 * Each leaves everything as it was.
 *
 * @param <B> the bound class
 * @param <S> the class itself, which changes return
 */
public abstract sealed class KeyedElement<B extends BoundElement, S extends KeyedElement<B, S>>
    permits BoundBody, Section {
  private final Cursor cursor;

  KeyedElement(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Returns the object that xjc's classes give it. Changes to either show in both. */
  @SuppressWarnings("unchecked") // Both subclasses check the class.
  public final B bound() {
    return (B) cursor.bound();
  }

  /** Returns the value, or nothing if it is absent. Several values throw: use {@link #getAll}. */
  public final <T> Optional<T> get(Key<? super B, T> key) {
    return only(key, key.getAll(cursor));
  }

  private <T> Optional<T> only(Key<? super B, ?> key, List<T> values) {
    if (values.size() > 1) {
      throw Code.SCHEMA_CONFLICT.unreadable(
          cursor.path() + "/" + key,
          "has " + values.size() + " values where one was asked for; getAll gives them all");
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  /** Returns the value, and throws if it is absent. */
  public final <T> T require(Key<? super B, T> key) {
    return get(key)
        .orElseThrow(() -> Code.SCHEMA_MISSING.unreadable(cursor.path() + "/" + key, "is absent"));
  }

  /** Returns every value, in order. */
  public final <T> List<T> getAll(Key<? super B, T> key) {
    return Collections.unmodifiableList(key.getAll(cursor));
  }

  /**
   * Tells whether the element or attribute is there, readable or not. It throws if the answer would
   * be no while a ciphertext, a conflicting copy or a misplaced element may hold it.
   */
  public final boolean has(Key<? super B, ?> key) {
    return !key.present(cursor).isEmpty() || !key.rawTexts(cursor).isEmpty();
  }

  /**
   * Returns the text as the peer wrote it if it does not fit its type, and otherwise as it will be
   * written. For content that is encrypted, use {@link #getEncrypted}.
   */
  public final Optional<String> rawText(Key<? super B, ?> key) {
    return only(key, key.rawTexts(cursor));
  }

  /**
   * Returns the unit of the number that a key names on the wire, {@code m}, {@code s} or {@code
   * ms}, whether it is there or not. Codes, such as an accuracy, have none.
   */
  public final Optional<String> unit(Key<? super B, ?> key) {
    return key instanceof PathKey<?, ?> declared
        ? Optional.ofNullable(declared.unit(cursor))
        : Optional.empty();
  }

  /**
   * Makes this the only value, in the wrapper and the place that the standard gives it. An old
   * element keeps what is no part of the value, such as the altitude beside a position.
   */
  public final <T> S set(Key<? super B, T> key, T value) {
    key.set(writable(), requireNonNull(value, key.path()));
    return self();
  }

  /** Removes the old elements with all that they hold, and adds one for each value. */
  public final <T> S setAll(Key<? super B, T> key, Collection<? extends T> values) {
    key.setAll(writable(), List.copyOf(values));
    return self();
  }

  /**
   * Adds a value after the others.
   *
   * @throws IllegalStateException if there may be only one, and it is there
   */
  public final <T> S add(Key<? super B, T> key, T value) {
    key.add(writable(), requireNonNull(value, key.path()));
    return self();
  }

  /**
   * Removes every value, and any optional parent that this leaves empty. A section of such a parent
   * then refuses new values.
   */
  public final S remove(Key<? super B, ?> key) {
    key.remove(cursor);
    return self();
  }

  /**
   * Keeps the values of these keys and drops all else, unknown content included. The key of a
   * section keeps all in it that the schema describes. A value that cannot be read, or is still
   * encrypted, throws. Sections taken before are no longer live.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public final S retain(Key<? super B, ?>... keys) {
    Selection.retain(writable(), List.of(keys));
    return self();
  }

  /**
   * Gives each key the values that it has in another body or section; one that is absent there is
   * removed here. A value that cannot be read, or is still encrypted, throws.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public final S copyFrom(KeyedElement<B, ?> source, Key<? super B, ?>... keys) {
    Snapshot.undoIfRefused(bound(), () -> Selection.copy(source.cursor, writable(), List.of(keys)));
    return self();
  }

  /** Returns a live view of a child, which is made if it is absent. */
  public final <C extends BoundElement> Section<C> edit(Key<? super B, Section<C>> key) {
    return key.declared().changes.open(writable(), false);
  }

  /** Adds one more child and returns a live view of it. */
  public final <C extends BoundElement> Section<C> append(Key<? super B, Section<C>> key) {
    return key.declared().changes.open(writable(), true);
  }

  /**
   * Tells whether the value, or one of several or a part of it, is still encrypted. So is a value
   * that may be inside the ciphertext of an element around it.
   */
  public final boolean isEncrypted(Key<? super B, ?> key) {
    return key.mayBeInCiphertext(cursor)
        || key.present(cursor).stream().anyMatch(EncryptedValues::holdsEncrypted);
  }

  /**
   * Returns the key name, algorithm and cipher data, or nothing if the value is absent or plain.
   */
  public final Optional<EncryptedValue> getEncrypted(Key<? super B, ?> key) {
    return only(key, getAllEncrypted(key));
  }

  /** Returns the encrypted ones among the values of a repeated element. */
  public final List<EncryptedValue> getAllEncrypted(Key<? super B, ?> key) {
    return key.present(cursor).stream()
        .flatMap(spot -> EncryptedValues.read(spot).stream())
        .toList();
  }

  /** Sets content that is encrypted already. Unknown children of the element stay, in the clear. */
  public final S setEncrypted(Key<? super B, ?> key, EncryptedValue value) {
    key.declared().changes.setEncrypted(writable(), value);
    return self();
  }

  /**
   * Returns the children that no schema describes, from the places that {@link Key#vendor} names.
   */
  public final List<UnknownElement> unknownElements() {
    return UnknownContent.elements(cursor).map(UnknownElement::new).toList();
  }

  /**
   * Returns the attributes that no schema describes, from the same places. Of two with one name,
   * the outer wins.
   */
  public final Map<QName, String> unknownAttributes() {
    return UnknownElement.byName(
        UnknownContent.holders(cursor)
            .flatMap(holder -> Stream.ofNullable(holder.extras()))
            .flatMap(extras -> extras.attributes.stream())
            .toList());
  }

  /** Adds a vendor's element where {@link Key#vendor} would put it. */
  public final S addUnknown(UnknownElement element) {
    UnknownContent.add(writable(), element.detached());
    return self();
  }

  /** Removes the unknown children of a name. */
  public final S removeUnknown(QName name) {
    UnknownContent.removeIf(
        cursor,
        node ->
            node.name.equals(name.getLocalPart()) && node.namespace.equals(name.getNamespaceURI()));
    return self();
  }

  /**
   * Removes every element and attribute that no schema describes, at any depth. It throws if one of
   * them hides, splits or repeats a value of the schema, or restricts a permission. The patches of
   * an xcap-diff stay.
   */
  public final S removeAllUnknown() {
    Snapshot.undoIfRefused(bound(), () -> Selection.removeUnknown(cursor));
    return self();
  }

  private Cursor writable() {
    Writing.refuseIfPruned(cursor);
    return cursor;
  }

  @SuppressWarnings("unchecked") // S is the class itself.
  private S self() {
    return (S) this;
  }

  /** Compares the content, unknown elements and attributes included. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof KeyedElement<?, ?> element
        && element.getClass() == getClass()
        && bound().equals(element.bound());
  }

  @Override
  public final int hashCode() {
    return bound().hashCode();
  }

  /**
   * Returns the content on one line, for people, with access tokens and keys masked. It shows
   * identities and positions, so log {@link Body#toLogString} instead.
   */
  @Override
  public final String toString() {
    return Outline.of(cursor);
  }
}
