package dev.mcptt.xml.internal.binding;

import dev.mcptt.xml.bind.BoundElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a bound class, for one XML name.
 *
 * @param supplied whether an empty value is written in place of none, and so says the same
 */
public record Property(
    Field field,
    String namespace,
    String name,
    Class<?> itemType,
    boolean isList,
    boolean supplied) {
  public @Nullable Object raw(BoundElement owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }

  public void put(BoundElement owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(field.toString(), impossible);
    }
  }

  public boolean isEmpty(BoundElement owner) {
    Object raw = raw(owner);
    return raw == null
        || (isList && ((List<?>) raw).isEmpty())
        || (supplied
            && (raw instanceof BoundElement element
                ? BoundObjects.isEmpty(element)
                : raw.equals("")));
  }

  @SuppressWarnings("unchecked") // The item is of this property's type.
  public void add(BoundElement owner, Object item) {
    if (!isList) {
      put(owner, item);
    } else if (raw(owner) instanceof List<?> list) {
      ((List<Object>) list).add(item);
    } else {
      put(owner, new ArrayList<>(List.of(item)));
    }
  }

  /** The first value of this name. */
  @Nullable Object first(BoundElement owner) {
    Object raw = raw(owner);
    if (raw == null || !isList) {
      return raw;
    }
    for (Object item : (List<?>) raw) {
      if (itemType.isInstance(item)) {
        return item;
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality") // An equal sibling has to go.
  void removeAllBut(BoundElement owner, @Nullable Object kept) {
    Object raw = raw(owner);
    if (raw != null && isList) {
      ((List<?>) raw).removeIf(item -> itemType.isInstance(item) && item != kept);
    } else if (raw != null && raw != kept) {
      put(owner, null);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal sibling has to stay.
  void remove(BoundElement owner, Object gone) {
    Object raw = raw(owner);
    if (raw != null && isList) {
      ((List<?>) raw).removeIf(item -> item == gone);
    } else if (raw == gone) {
      put(owner, null);
    }
  }
}
