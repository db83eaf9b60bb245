package dev.mcptt.xml.info;

import dev.mcptt.xml.bind.info.InfoDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.value.Service;
import java.util.Arrays;
import java.util.Optional;

/**
 * Who calls whom, how, and whether it is an emergency (TS 24.379 F.1). The named methods cover what
 * nearly every call reads; the keys of {@link Info} cover everything. A flag that is absent is
 * false; one that is encrypted or unreadable throws.
 */
public final class McpttInfo extends BoundBody<InfoDocument, McpttInfo> implements ServiceInfo {
  private McpttInfo(InfoDocument bound) {
    super(BodyKind.MCPTT_INFO, bound, McpttInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static McpttInfo of(InfoDocument bound) {
    return new McpttInfo(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static McpttInfo create() {
    return of(new InfoDocument());
  }

  /** Returns a call of the kind given; name its group or user with {@link Info#REQUEST_URI}. */
  public static McpttInfo call(SessionType type) {
    return create().set(Info.SESSION_TYPE, type);
  }

  /** Returns a call to a group or a user. */
  public static McpttInfo call(SessionType type, String requestUri) {
    return call(type).set(Info.REQUEST_URI, requestUri);
  }

  /**
   * Returns an emergency call without an alert. An ad hoc call gets the ad hoc flag. End it with
   * {@link #emergencyCancellation}: clearing the flag of this body would cancel an alert too.
   */
  public static McpttInfo emergencyCall(SessionType type, String requestUri) {
    McpttInfo call = call(type, requestUri);
    return type.equals(SessionType.ADHOC)
        ? call.set(Info.ADHOC_EMERGENCY_IND, true)
        : call.set(Info.EMERGENCY_IND, true).set(Info.ALERT_IND, false);
  }

  /** Returns the end of the emergency of a call. An alert stays raised. */
  public static McpttInfo emergencyCancellation(SessionType type, String requestUri) {
    return call(type, requestUri)
        .set(type.equals(SessionType.ADHOC) ? Info.ADHOC_EMERGENCY_IND : Info.EMERGENCY_IND, false);
  }

  /** Returns the end of the emergency of a call, and of its alert. */
  public static McpttInfo emergencyAndAlertCancellation(SessionType type, String requestUri) {
    return emergencyCancellation(type, requestUri)
        .set(type.equals(SessionType.ADHOC) ? Info.ADHOC_ALERT_IND : Info.ALERT_IND, false);
  }

  /** Returns an imminent peril group call. */
  public static McpttInfo imminentPerilCall(SessionType type, String group) {
    return call(type, group).set(Info.IMMINENT_PERIL_IND, true);
  }

  /** Returns an ad hoc group call to the users that meet the criteria. */
  public static McpttInfo adhocCall(String... criteria) {
    if (Arrays.stream(criteria).anyMatch(criterion -> criterion.contains(","))) {
      throw new IllegalArgumentException("a criterion cannot hold a comma, which separates them");
    }
    McpttInfo call = call(SessionType.ADHOC);
    return criteria.length == 0
        ? call
        : call.set(Info.CALL_PARTICIPANTS_CRITERIA, String.join(",", criteria));
  }

  /** Returns an ad hoc emergency call, which has no group yet (TS 24.379 17.2.2.1.1). */
  public static McpttInfo adhocEmergencyCall(String... criteria) {
    return adhocCall(criteria).set(Info.ADHOC_EMERGENCY_IND, true);
  }

  /** Returns an emergency alert to a group. */
  public static McpttInfo emergencyAlert(String group, String clientId) {
    return create()
        .set(Info.REQUEST_URI, group)
        .set(Info.ALERT_IND, true)
        .set(Info.CLIENT_ID, clientId);
  }

  /** Returns the cancellation of an emergency alert. */
  public static McpttInfo alertCancellation(String group, String clientId) {
    return emergencyAlert(group, clientId).set(Info.ALERT_IND, false);
  }

  /** Returns the request that a caller place the private call again, to a target. */
  public static McpttInfo forwardingRequest(String caller, String target, ForwardingReason reason) {
    return create()
        .set(Info.REQUEST_URI, caller)
        .set(Info.REQUEST_TYPE, RequestType.FORWARD_PRIVATE_CALL_REQUEST)
        .set(Info.FORWARDING_TARGET_ID, target)
        .set(Info.FORWARDING_REASON, reason);
  }

  /** Returns the body of a service authorisation. */
  public static McpttInfo serviceAuthorisation(String accessToken, String clientId) {
    return create().set(Info.ACCESS_TOKEN, accessToken).set(Info.CLIENT_ID, clientId);
  }

  @Override
  public Service service() {
    return Service.MCPTT;
  }

  /** Returns the kind of call. */
  public Optional<SessionType> sessionType() {
    return get(Info.SESSION_TYPE);
  }

  /** Tells whether this is a broadcast group call. */
  public boolean isBroadcast() {
    return get(Info.BROADCAST_IND).orElse(false);
  }

  /** Tells whether the targets are named by a functional alias. */
  public boolean isToFunctionalAlias() {
    return get(Info.CALL_TO_FUNCTIONAL_ALIAS_IND).orElse(false);
  }

  /** Tells whether the call results from a transfer. */
  public boolean isTransferred() {
    return get(Info.CALL_TRANSFER_IND).orElse(false);
  }

  /** Tells whether the call is part of an announced transfer. */
  public boolean isAnnouncedTransfer() {
    return get(Info.TRANSFER_ANNOUNCED_IND).orElse(false);
  }

  /** Tells whether the call results from forwarding. */
  public boolean isForwarded() {
    return get(Info.CALL_FORWARDING_IND).orElse(false);
  }

  /** Tells whether the forwarding target is a functional alias. */
  public boolean isForwardedToFunctionalAlias() {
    return get(Info.FORWARDING_TARGET_IS_FUNCTIONAL_ALIAS).orElse(false);
  }

  /** Returns the state of the floor, which is idle if none is given. */
  public FloorState floorState() {
    return get(Info.FLOOR_STATE).orElse(FloorState.IDLE);
  }
}
