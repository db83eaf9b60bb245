package dev.mcptt.xml.internal.binding;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.internal.tree.Extras;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * What an element and all below it hold, for a change that cannot be checked before it is made. It
 * puts the very same objects back, so views of them stay live.
 */
public final class Snapshot {
  private final List<Runnable> restorers = new ArrayList<>();
  private final Set<BoundElement> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private Snapshot() {}

  /** Runs a change, and leaves the element as it was if that throws. */
  public static void undoIfRefused(BoundElement element, Runnable change) {
    Snapshot before = new Snapshot();
    before.take(element);
    try {
      change.run();
    } catch (RuntimeException | Error refused) {
      before.restorers.forEach(Runnable::run);
      throw refused;
    }
  }

  private void take(Object value) {
    if (!(value instanceof BoundElement element) || !seen.add(element)) {
      return;
    }
    Extras extras = BoundObjects.extras(element);
    Extras kept = extras == null ? null : extras.copy();
    restorers.add(() -> BoundObjects.setExtras(element, kept));
    for (Property field : BoundType.of(element.getClass()).fields) {
      Object held = field.raw(element);
      restorers.add(() -> field.put(element, held));
      if (held instanceof List<?> list) {
        takeItems(list);
      } else if (held != null) {
        take(held);
      }
    }
  }

  private <T> void takeItems(List<T> list) {
    List<T> items = new ArrayList<>(list);
    restorers.add(
        () -> {
          list.clear();
          list.addAll(items);
        });
    items.forEach(this::take);
  }
}
