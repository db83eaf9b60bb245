package dev.mcptt.xml.info;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.value.Service;
import java.util.Optional;
import java.util.function.Function;

/**
 * What routing needs of the info body of MCPTT, MCVideo or MCData. A flag that is absent is false;
 * a value that is encrypted or unreadable throws. Only this library implements it.
 */
public interface ServiceInfo {
  /** Returns the service that the body belongs to. */
  Service service();

  /** Returns the group or user that the request is for. */
  default Optional<String> requestUri() {
    return RoutingKeys.read(this, keys -> keys.requestUri);
  }

  /** Returns the service ID of the caller. */
  default Optional<String> callingUserId() {
    return RoutingKeys.read(this, keys -> keys.caller);
  }

  /** Returns the service ID of the called user. */
  default Optional<String> calledPartyId() {
    return RoutingKeys.read(this, keys -> keys.called);
  }

  /** Returns the group on whose behalf a user is called. */
  default Optional<String> callingGroupId() {
    return RoutingKeys.read(this, keys -> keys.group);
  }

  /** Returns the client that sent the request. */
  default Optional<String> clientId() {
    return RoutingKeys.read(this, keys -> keys.client);
  }

  /** Tells whether this is an emergency call, of an ad hoc group or any other. */
  default boolean isEmergency() {
    return says(true, keys -> keys.emergency) || says(true, keys -> keys.adhocEmergency);
  }

  /** Tells whether the emergency flag is there and false, which ends an emergency. */
  default boolean cancelsEmergency() {
    return !isEmergency()
        && (says(false, keys -> keys.emergency) || says(false, keys -> keys.adhocEmergency));
  }

  /** Tells whether an emergency alert is raised, to an ad hoc group or any other. */
  default boolean isAlert() {
    return says(true, keys -> keys.alert) || says(true, keys -> keys.adhocAlert);
  }

  /**
   * Tells whether an alert is cancelled. A false ad hoc flag always says so. A false {@code
   * alert-ind} does with the end of an emergency, and in a body that is about no call. In any other
   * call it only means that there is no alert.
   */
  default boolean cancelsAlert() {
    if (isAlert()) {
      return false;
    }
    return says(false, keys -> keys.adhocAlert)
        || (says(false, keys -> keys.alert)
            && (cancelsEmergency() || !(isEmergency() || RoutingKeys.isAboutACall(this))));
  }

  /** Tells whether this is an imminent peril call. */
  default boolean isImminentPeril() {
    return says(true, keys -> keys.peril);
  }

  /** Tells whether the imminent peril flag is there and false, which ends the peril. */
  default boolean cancelsImminentPeril() {
    return says(false, keys -> keys.peril);
  }

  private boolean says(boolean value, Function<RoutingKeys, Key<BoundElement, Boolean>> flag) {
    return RoutingKeys.read(this, flag).filter(given -> given == value).isPresent();
  }
}
