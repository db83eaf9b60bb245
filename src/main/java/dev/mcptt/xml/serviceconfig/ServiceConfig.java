package dev.mcptt.xml.serviceconfig;

import dev.mcptt.xml.bind.serviceconfig.ServiceConfigDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.internal.keys.Permissions;
import java.util.Optional;

/**
 * The timers, priorities and protection of an organisation (TS 24.484 8.4). Its keys are in {@link
 * ServiceSettings}.
 */
public final class ServiceConfig extends BoundBody<ServiceConfigDocument, ServiceConfig> {

  private ServiceConfig(ServiceConfigDocument bound) {
    super(BodyKind.MCPTT_SERVICE_CONFIG, bound, ServiceConfig::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static ServiceConfig of(ServiceConfigDocument bound) {
    return new ServiceConfig(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static ServiceConfig create() {
    return of(new ServiceConfigDocument());
  }

  /** Returns the Resource-Priority of an emergency call, such as {@code mcpttp.15}. */
  public Optional<String> emergencyResourcePriority() {
    return header(
        ServiceSettings.EMERGENCY_PRIORITY_NAMESPACE, ServiceSettings.EMERGENCY_PRIORITY_LEVEL);
  }

  /** Returns the Resource-Priority of an imminent peril call. */
  public Optional<String> imminentPerilResourcePriority() {
    return header(
        ServiceSettings.IMMINENT_PERIL_PRIORITY_NAMESPACE,
        ServiceSettings.IMMINENT_PERIL_PRIORITY_LEVEL);
  }

  /** Returns the Resource-Priority of a call that returns to normal. */
  public Optional<String> normalResourcePriority() {
    return header(ServiceSettings.NORMAL_PRIORITY_NAMESPACE, ServiceSettings.NORMAL_PRIORITY_LEVEL);
  }

  private Optional<String> header(
      Key<ServiceConfigDocument, String> namespace, Key<ServiceConfigDocument, String> level) {
    return get(namespace).map(name -> name + "." + require(level));
  }

  /** Returns a flag, or its default. The four flags for protection are on unless turned off. */
  public boolean isOn(Key<ServiceConfigDocument, Boolean> flag) {
    // A default holds for ad hoc calls only where there are settings for them.
    return get(flag)
        .orElseGet(
            () ->
                flag.equals(ServiceSettings.ALLOW_ADHOC_GROUP_CALL_SUPPORT)
                    ? has(ServiceSettings.ADHOC_GROUP_CALL)
                    : Permissions.whenAbsent(kind(), flag.path()));
  }

  /** Returns how many levels of priority there are on the network; 4 unless it says otherwise. */
  public int priorityLevels() {
    return get(ServiceSettings.ON_NETWORK_NUM_LEVELS_PRIORITY_HIERARCHY).orElse(4);
  }
}
