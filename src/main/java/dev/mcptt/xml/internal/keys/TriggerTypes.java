package dev.mcptt.xml.internal.keys;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Trigger;

/** How a trigger is written, in the location and the MBS body alike. */
public final class TriggerTypes {
  public static final Key<BoundElement, String> ID = Key.of("@TriggerId", ValueType.TEXT);
  public static final ValueType<Plmn> PLMN = ValueType.of(Plmn::ofCode, Plmn::code);

  private TriggerTypes() {}

  public static <T> ValueType<Trigger<T>> of(ValueType<T> type) {
    Key<BoundElement, T> value = Key.of(".", type);
    return ValueType.composite(
        BoundElement.class,
        element -> Trigger.of(element.require(ID), element.require(value)),
        (element, trigger) -> element.set(ID, trigger.id()).set(value, trigger.value()));
  }
}
