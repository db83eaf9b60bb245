package dev.mcptt.xml;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.lists.Entry;
import dev.mcptt.xml.bind.lists.ResourceList;
import dev.mcptt.xml.bind.lists.ResourceListsDocument;
import dev.mcptt.xml.bind.poc.draft.Group;
import dev.mcptt.xml.bind.poc.draft.User;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.finding.UnreadableValueException;
import dev.mcptt.xml.lists.Lists;
import dev.mcptt.xml.poc.Poc;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Applies every key that fits to a body and to each of its sections. */
public final class KeyWalk {
  private static final Map<Key<?, ?>, Class<?>> KEYS = Samples.keys();
  private static final Map<Class<?>, List<Key<?, ?>>> FITTING = new ConcurrentHashMap<>();

  private KeyWalk() {}

  public interface Visitor {
    void visit(
        KeyedElement<BoundElement, ?> element, Key<BoundElement, Object> key, List<Object> values);
  }

  public interface Refusal {
    void visit(
        KeyedElement<BoundElement, ?> element,
        Key<BoundElement, Object> key,
        UnreadableValueException thrown);
  }

  /** Each key that can be read, with its values. */
  public static List<String> readable(Body body) {
    List<String> all = new ArrayList<>();
    walk(body, (element, key, values) -> all.add(key + "=" + values));
    return all;
  }

  /** Unreadable values are passed over. */
  public static void walk(Object bodyOrSection, Visitor visitor) {
    walk(bodyOrSection, visitor, (element, key, thrown) -> {});
  }

  @SuppressWarnings("unchecked")
  public static void walk(Object bodyOrSection, Visitor visitor, Refusal refusal) {
    KeyedElement<BoundElement, ?> element = (KeyedElement<BoundElement, ?>) bodyOrSection;
    keysOf(element.bound())
        .forEach(
            untyped -> {
              Key<BoundElement, Object> key = (Key<BoundElement, Object>) untyped;
              List<Object> values;
              try {
                element.isEncrypted(key);
                element.getAllEncrypted(key);
                values = element.getAll(key);
              } catch (UnreadableValueException thrown) {
                refusal.visit(element, key, thrown);
                return;
              }
              values.stream()
                  .filter(Section.class::isInstance)
                  .forEach(section -> walk(section, visitor, refusal));
              visitor.visit(element, key, values);
            });
  }

  private static List<Key<?, ?>> keysOf(BoundElement bound) {
    return FITTING.computeIfAbsent(
        bound.getClass(),
        unused -> KEYS.keySet().stream().filter(key -> fits(key, KEYS.get(key), bound)).toList());
  }

  private static boolean fits(Key<?, ?> key, Class<?> scope, BoundElement bound) {
    if (key.equals(Lists.LIST)) {
      return bound instanceof ResourceListsDocument || bound instanceof ResourceList;
    }
    if (key.equals(Lists.DISPLAY_NAME)) {
      return bound instanceof Entry || bound instanceof ResourceList;
    }
    return key.equals(Poc.DRAFT_URI)
        ? bound instanceof Group || bound instanceof User
        : scope.isInstance(bound);
  }
}
