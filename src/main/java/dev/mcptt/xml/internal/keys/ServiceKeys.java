package dev.mcptt.xml.internal.keys;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Service;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The keys of one element in the namespaces of the three services. */
public final class ServiceKeys {
  private final Map<Key<?, ?>, List<Key<?, ?>>> forms = new HashMap<>();

  /**
   * Returns the key for MCPTT, and notes the others. The paths are in the order of {@link Service}.
   */
  public <B extends BoundElement, T> Key<B, T> define(
      Class<B> scope, ValueType<T> type, String... paths) {
    List<Key<B, T>> keys = Arrays.stream(paths).map(path -> Key.of(scope, path, type)).toList();
    forms.put(keys.get(0), List.copyOf(keys));
    return keys.get(0);
  }

  @SuppressWarnings({"unchecked", "EnumOrdinal"}) // The forms of a key have its types.
  public <B extends BoundElement, T> Key<B, T> of(Service service, Key<B, T> key) {
    int index = service.ordinal();
    return forms.containsKey(key) ? (Key<B, T>) forms.get(key).get(index) : key;
  }
}
