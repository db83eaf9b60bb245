package dev.mcptt.xml.info;

import static java.util.Objects.requireNonNull;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.KeyedElement;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Service;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The keys behind {@link ServiceInfo}. The services name these elements alike, but for their own
 * name.
 */
final class RoutingKeys {
  private static final Map<Service, RoutingKeys> BY_SERVICE = new EnumMap<>(Service.class);

  static {
    for (Service service : Service.values()) {
      BY_SERVICE.put(service, new RoutingKeys(service));
    }
  }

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

  // MCData has none, and TS 24.282 D.1.3 lets a false alert-ind cancel in any request.
  private final @Nullable Key<BoundElement, String> sessionType;

  private RoutingKeys(Service service) {
    String params = service.id() + "-Params/";
    String named = params + service.id();
    sessionType =
        service == Service.MCDATA ? null : Key.of(params + "session-type", ValueType.TEXT);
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

  static <T> Optional<T> read(ServiceInfo body, Function<RoutingKeys, Key<BoundElement, T>> key) {
    return ((KeyedElement<?, ?>) body)
        .get(key.apply(requireNonNull(BY_SERVICE.get(body.service()))));
  }

  static boolean isAboutACall(ServiceInfo body) {
    RoutingKeys keys = requireNonNull(BY_SERVICE.get(body.service()));
    KeyedElement<?, ?> element = (KeyedElement<?, ?>) body;
    return element.get(keys.peril).isPresent()
        || (keys.sessionType != null && element.has(keys.sessionType));
  }
}
