package dev.mcptt.xml.internal.binding;

import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.tree.Extras;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies and compares bound objects, and reaches the content that they carry unseen. */
public final class BoundObjects {
  private static final Extras NONE = new Extras();
  private static final VarHandle EXTRAS;

  static {
    try {
      EXTRAS =
          MethodHandles.privateLookupIn(BoundElement.class, MethodHandles.lookup())
              .findVarHandle(BoundElement.class, "extras", Extras.class);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("BoundElement.extras", impossible);
    }
  }

  private BoundObjects() {}

  public static @Nullable Extras extras(BoundElement element) {
    return (Extras) EXTRAS.get(element);
  }

  public static void setExtras(BoundElement element, @Nullable Extras extras) {
    EXTRAS.set(element, extras);
  }

  /** The extras, made if there are none yet. */
  public static Extras editExtras(BoundElement element) {
    Extras extras = extras(element);
    if (extras == null) {
      extras = new Extras();
      setExtras(element, extras);
    }
    return extras;
  }

  public static boolean isEmpty(BoundElement element) {
    for (Property field : BoundType.of(element.getClass()).fields) {
      if (!field.isEmpty(element)) {
        return false;
      }
    }
    Extras extras = extras(element);
    return extras == null || extras.sameAs(NONE);
  }

  @SuppressWarnings("unchecked") // A copy has the generated class of the original.
  public static <B extends BoundElement> B copy(B original) {
    BoundElement copy = BoundType.of(original.getClass()).create();
    overwrite(copy, original);
    return (B) copy;
  }

  /** Makes the target a deep copy of another object of its class. */
  public static void overwrite(BoundElement target, BoundElement source) {
    for (Property field : BoundType.of(source.getClass()).fields) {
      field.put(target, copyOf(field.raw(source)));
    }
    Extras extras = extras(source);
    setExtras(target, extras == null ? null : extras.copy());
  }

  private static @Nullable Object copyOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> copies = new ArrayList<>(list.size());
      list.forEach(item -> copies.add(copyOf(item)));
      return copies;
    }
    return value instanceof BoundElement element ? copy(element) : value;
  }

  public static boolean equal(BoundElement left, BoundElement right) {
    BoundType type = BoundType.of(left.getClass());
    if (type != BoundType.of(right.getClass())) {
      return false;
    }
    for (Property field : type.fields) {
      if (!(field.isEmpty(left) && field.isEmpty(right))
          && !Objects.equals(field.raw(left), field.raw(right))) {
        return false;
      }
    }
    return requireNonNullElse(extras(left), NONE).sameAs(requireNonNullElse(extras(right), NONE));
  }

  public static int hash(BoundElement element) {
    int hash = 1;
    for (Property field : BoundType.of(element.getClass()).fields) {
      hash = 31 * hash + (field.isEmpty(element) ? 0 : Objects.hashCode(field.raw(element)));
    }
    return hash;
  }
}
