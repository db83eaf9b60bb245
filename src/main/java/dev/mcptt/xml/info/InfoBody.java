package dev.mcptt.xml.info;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Service;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the info bodies of the three services extend. It is not meant for classes outside this
 * library; write code for all three against {@link ServiceInfo}.
 *
 * @param <B> the bound class of the root element
 * @param <S> the class itself
 */
public abstract class InfoBody<B extends BoundElement, S extends InfoBody<B, S>>
    extends BoundBody<B, S> implements ServiceInfo {
  private static final Map<Service, Keys> KEYS = new EnumMap<>(Service.class);

  static {
    for (Service service : Service.values()) {
      KEYS.put(service, new Keys(service));
    }
  }

  private final Keys keys;

  /** The services name these elements alike, but for their own name. */
  private static final class Keys {
    final Service service;
    final Key<BoundElement, String> requestUri;
    final Key<BoundElement, String> caller;
    final Key<BoundElement, String> called;
    final Key<BoundElement, String> group;
    final Key<BoundElement, String> client;
    final Key<BoundElement, Boolean> emergency;
    final Key<BoundElement, Boolean> adhocEmergency;
    final Key<BoundElement, Boolean> alert;
    final Key<BoundElement, Boolean> adhocAlert;
    final Key<BoundElement, Boolean> peril;

    Keys(Service service) {
      this.service = service;
      String params = service.id() + "-Params/";
      String named = params + service.id();
      requestUri = Key.of(named + "-request-uri", ValueType.TEXT);
      caller = Key.of(named + "-calling-user-id", ValueType.TEXT);
      called = Key.of(named + "-called-party-id", ValueType.TEXT);
      group = Key.of(named + "-calling-group-id", ValueType.TEXT);
      client = Key.of(named + "-client-id", ValueType.TEXT);
      emergency = Key.of(params + "emergency-ind", ValueType.BOOLEAN);
      adhocEmergency = Key.of(params + "adhoc-emergency-ind", ValueType.BOOLEAN);
      alert = Key.of(params + "alert-ind", ValueType.BOOLEAN);
      adhocAlert = Key.of(params + "adhoc-alert-ind", ValueType.BOOLEAN);
      peril = Key.of(params + "imminentperil-ind", ValueType.BOOLEAN);
    }
  }

  /** Makes a view of a bound root. */
  protected InfoBody(BodyKind kind, Service service, B bound, Function<B, S> wrap) {
    super(kind, bound, wrap);
    keys = requireNonNull(KEYS.get(service));
  }

  @Override
  public Service service() {
    return keys.service;
  }

  @Override
  public Optional<String> requestUri() {
    return get(keys.requestUri);
  }

  @Override
  public Optional<String> callingUserId() {
    return get(keys.caller);
  }

  @Override
  public Optional<String> calledPartyId() {
    return get(keys.called);
  }

  @Override
  public Optional<String> callingGroupId() {
    return get(keys.group);
  }

  @Override
  public Optional<String> clientId() {
    return get(keys.client);
  }

  @Override
  public boolean isEmergency() {
    return says(true, keys.emergency) || says(true, keys.adhocEmergency);
  }

  @Override
  public boolean cancelsEmergency() {
    return !isEmergency() && (says(false, keys.emergency) || says(false, keys.adhocEmergency));
  }

  @Override
  public boolean isAlert() {
    return says(true, keys.alert) || says(true, keys.adhocAlert);
  }

  @Override
  public boolean cancelsAlert() {
    if (isAlert()) {
      return false;
    }
    return says(false, keys.adhocAlert)
        || (says(false, keys.alert)
            && !isEmergency()
            && (cancelsEmergency() || !isImminentPeril()));
  }

  @Override
  public boolean isImminentPeril() {
    return says(true, keys.peril);
  }

  @Override
  public boolean cancelsImminentPeril() {
    return says(false, keys.peril);
  }

  private boolean says(boolean value, Key<BoundElement, Boolean> flag) {
    return get(flag).filter(given -> given == value).isPresent();
  }
}
