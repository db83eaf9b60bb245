package dev.mcptt.xml.info;

import dev.mcptt.xml.value.Service;
import java.util.Optional;

/**
 * What routing needs of the info body of MCPTT, MCVideo or MCData. A flag that is absent is false;
 * a value that is encrypted or unreadable throws. Only this library implements it.
 */
public interface ServiceInfo {
  /** Returns the service that the body belongs to. */
  Service service();

  /** Returns the group or user that the request is for. */
  Optional<String> requestUri();

  /** Returns the service ID of the caller. */
  Optional<String> callingUserId();

  /** Returns the service ID of the called user. */
  Optional<String> calledPartyId();

  /** Returns the group on whose behalf a user is called. */
  Optional<String> callingGroupId();

  /** Returns the client that sent the request. */
  Optional<String> clientId();

  /** Tells whether this is an emergency call, of an ad hoc group or any other. */
  boolean isEmergency();

  /** Tells whether the emergency flag is there and false, which ends an emergency. */
  boolean cancelsEmergency();

  /** Tells whether an emergency alert is raised, to an ad hoc group or any other. */
  boolean isAlert();

  /**
   * Tells whether an alert is cancelled. A false ad hoc flag always says so. A false {@code
   * alert-ind} only means no alert in the start of an emergency call, or of an imminent peril call
   * that ends no emergency.
   */
  boolean cancelsAlert();

  /** Tells whether this is an imminent peril call. */
  boolean isImminentPeril();

  /** Tells whether the imminent peril flag is there and false, which ends the peril. */
  boolean cancelsImminentPeril();
}
