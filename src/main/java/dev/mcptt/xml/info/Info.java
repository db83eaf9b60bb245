package dev.mcptt.xml.info;

import dev.mcptt.xml.bind.gktp.KeyTransportPayloads;
import dev.mcptt.xml.bind.info.InfoDocument;
import dev.mcptt.xml.bind.info.Params;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.DateTime;

/** The keys of {@link McpttInfo}: every element of TS 24.379 F.1, in {@code anyExt} or not. */
public final class Info {
  /** The parameters as a section, for their unknown content ({@code mcptt-Params}). */
  public static final Key<InfoDocument, Section<Params>> PARAMS =
      Key.of("mcptt-Params", ValueType.section(Params.class));

  /** The token from user authentication ({@code mcptt-access-token}). */
  public static final Key<InfoDocument, String> ACCESS_TOKEN =
      Key.of("mcptt-Params/mcptt-access-token", ValueType.TEXT);

  /** The kind of call ({@code session-type}). */
  public static final Key<InfoDocument, SessionType> SESSION_TYPE =
      Key.of("mcptt-Params/session-type", SessionType.TYPE);

  /** The group or user that the request is for ({@code mcptt-request-uri}). */
  public static final Key<InfoDocument, String> REQUEST_URI =
      Key.of("mcptt-Params/mcptt-request-uri", ValueType.TEXT);

  /** The MCPTT ID of the caller ({@code mcptt-calling-user-id}). */
  public static final Key<InfoDocument, String> CALLING_USER_ID =
      Key.of("mcptt-Params/mcptt-calling-user-id", ValueType.TEXT);

  /** The MCPTT ID of the called user ({@code mcptt-called-party-id}). */
  public static final Key<InfoDocument, String> CALLED_PARTY_ID =
      Key.of("mcptt-Params/mcptt-called-party-id", ValueType.TEXT);

  /** The group on whose behalf a user is called ({@code mcptt-calling-group-id}). */
  public static final Key<InfoDocument, String> CALLING_GROUP_ID =
      Key.of("mcptt-Params/mcptt-calling-group-id", ValueType.TEXT);

  /** The group has members who must take part ({@code required}). */
  public static final Key<InfoDocument, Boolean> REQUIRED =
      Key.of("mcptt-Params/required", ValueType.BOOLEAN);

  /** True starts an emergency call, false ends the emergency ({@code emergency-ind}). */
  public static final Key<InfoDocument, Boolean> EMERGENCY_IND =
      Key.of("mcptt-Params/emergency-ind", ValueType.BOOLEAN);

  /**
   * True raises an emergency alert; for false see {@link McpttInfo#cancelsAlert} ({@code
   * alert-ind}).
   */
  public static final Key<InfoDocument, Boolean> ALERT_IND =
      Key.of("mcptt-Params/alert-ind", ValueType.BOOLEAN);

  /** True starts an imminent peril call, false ends the peril ({@code imminentperil-ind}). */
  public static final Key<InfoDocument, Boolean> IMMINENT_PERIL_IND =
      Key.of("mcptt-Params/imminentperil-ind", ValueType.BOOLEAN);

  /** The group call is a broadcast ({@code broadcast-ind}). */
  public static final Key<InfoDocument, Boolean> BROADCAST_IND =
      Key.of("mcptt-Params/broadcast-ind", ValueType.BOOLEAN);

  /** The organisation of the alerting user ({@code mc-org}). */
  public static final Key<InfoDocument, String> MC_ORG =
      Key.of("mcptt-Params/mc-org", ValueType.TEXT);

  /** The floor in a non-controlling function ({@code floor-state}). */
  public static final Key<InfoDocument, FloorState> FLOOR_STATE =
      Key.of("mcptt-Params/floor-state", FloorState.TYPE);

  /** The constituent group behind a temporary one ({@code associated-group-id}). */
  public static final Key<InfoDocument, String> ASSOCIATED_GROUP_ID =
      Key.of("mcptt-Params/associated-group-id", ValueType.TEXT);

  /** Whose alert is cancelled, when another user cancels it ({@code originated-by}). */
  public static final Key<InfoDocument, String> ORIGINATED_BY =
      Key.of("mcptt-Params/originated-by", ValueType.TEXT);

  /** The keys for multicast floor control ({@code MKFC-GKTPs}). */
  public static final Key<InfoDocument, Section<KeyTransportPayloads>> MKFC_GKTPS =
      Key.of("mcptt-Params/MKFC-GKTPs", ValueType.section(KeyTransportPayloads.class));

  /** The client that sent the request ({@code mcptt-client-id}). */
  public static final Key<InfoDocument, String> CLIENT_ID =
      Key.of("mcptt-Params/mcptt-client-id", ValueType.TEXT);

  /** An alert or its cancellation arrived ({@code alert-ind-rcvd}). */
  public static final Key<InfoDocument, Boolean> ALERT_IND_RCVD =
      Key.of("mcptt-Params/alert-ind-rcvd", ValueType.BOOLEAN);

  /** The client is behind a gateway UE ({@code gw-mcptt-usage}). */
  public static final Key<InfoDocument, Boolean> GW_MCPTT_USAGE =
      Key.of("mcptt-Params/gw-mcptt-usage", ValueType.BOOLEAN);

  /** Who starts an ambient listening call ({@code ambient-listening-type}). */
  public static final Key<InfoDocument, AmbientListeningType> AMBIENT_LISTENING_TYPE =
      Key.of("mcptt-Params/ambient-listening-type", AmbientListeningType.TYPE);

  /** Why the call is released ({@code release-reason}). */
  public static final Key<InfoDocument, ReleaseReason> RELEASE_REASON =
      Key.of("mcptt-Params/release-reason", ReleaseReason.TYPE);

  /** What a client asks for ({@code request-type}). */
  public static final Key<InfoDocument, RequestType> REQUEST_TYPE =
      Key.of("mcptt-Params/request-type", RequestType.TYPE);

  /** What is asked for, in the migration and ad hoc procedures ({@code req-type}). */
  public static final Key<InfoDocument, ReqType> REQ_TYPE =
      Key.of("mcptt-Params/req-type", ReqType.TYPE);

  /** What is answered, in the migration and ad hoc procedures ({@code resp-type}). */
  public static final Key<InfoDocument, RespType> RESP_TYPE =
      Key.of("mcptt-Params/resp-type", RespType.TYPE);

  /** What a client answers to ({@code response-type}). */
  public static final Key<InfoDocument, ResponseType> RESPONSE_TYPE =
      Key.of("mcptt-Params/response-type", ResponseType.TYPE);

  /** How urgent a call-back is ({@code urgency-ind}). */
  public static final Key<InfoDocument, Urgency> URGENCY_IND =
      Key.of("mcptt-Params/urgency-ind", Urgency.TYPE);

  /** When a call-back was asked for, without an offset ({@code time-of-request}). */
  public static final Key<InfoDocument, DateTime> TIME_OF_REQUEST =
      Key.of("mcptt-Params/time-of-request", ValueType.DATE_TIME);

  /** Whether the client changed its selected group ({@code selected-group-change-outcome}). */
  public static final Key<InfoDocument, Outcome> SELECTED_GROUP_CHANGE_OUTCOME =
      Key.of("mcptt-Params/selected-group-change-outcome", Outcome.TYPE);

  /** The client must affiliate to the group it is to select ({@code affiliation-required}). */
  public static final Key<InfoDocument, Boolean> AFFILIATION_REQUIRED =
      Key.of("mcptt-Params/affiliation-required", ValueType.BOOLEAN);

  /**
   * Whether the client placed the call it was asked to ({@code remotely-initiated-call-outcome}).
   */
  public static final Key<InfoDocument, Outcome> REMOTELY_INITIATED_CALL_OUTCOME =
      Key.of("mcptt-Params/remotely-initiated-call-outcome", Outcome.TYPE);

  /** The remote user is told of a remotely initiated call ({@code notify-remote-user}). */
  public static final Key<InfoDocument, Boolean> NOTIFY_REMOTE_USER =
      Key.of("mcptt-Params/notify-remote-user", ValueType.BOOLEAN);

  /** The functional alias of the caller ({@code functional-alias-URI}). */
  public static final Key<InfoDocument, String> FUNCTIONAL_ALIAS_URI =
      Key.of("mcptt-Params/functional-alias-URI", ValueType.TEXT);

  /** The priority that the user asks for ({@code user-requested-priority}). */
  public static final Key<InfoDocument, Integer> USER_REQUESTED_PRIORITY =
      Key.of("mcptt-Params/user-requested-priority", ValueType.INT);

  /** The priority that was applied; from V20.0.0 ({@code used-priority}). */
  public static final Key<InfoDocument, Integer> USED_PRIORITY =
      Key.of("mcptt-Params/used-priority", ValueType.INT);

  /**
   * True on entering an emergency alert area, false on leaving it ({@code
   * emergency-alert-area-ind}).
   */
  public static final Key<InfoDocument, Boolean> EMERGENCY_ALERT_AREA_IND =
      Key.of("mcptt-Params/emergency-alert-area-ind", ValueType.BOOLEAN);

  /** True on entering a group's area, false on leaving it ({@code group-geo-area-ind}). */
  public static final Key<InfoDocument, Boolean> GROUP_GEO_AREA_IND =
      Key.of("mcptt-Params/group-geo-area-ind", ValueType.BOOLEAN);

  /** Each invited member who did not answer ({@code non-acknowledged-user}). */
  public static final Key<InfoDocument, String> NON_ACKNOWLEDGED_USER =
      Key.of("mcptt-Params/non-acknowledged-user", ValueType.TEXT);

  /** The targets are named by a functional alias ({@code call-to-functional-alias-ind}). */
  public static final Key<InfoDocument, Boolean> CALL_TO_FUNCTIONAL_ALIAS_IND =
      Key.of("mcptt-Params/call-to-functional-alias-ind", ValueType.BOOLEAN);

  /** The cancellation of an emergency arrived ({@code emergency-ind-rcvd}). */
  public static final Key<InfoDocument, Boolean> EMERGENCY_IND_RCVD =
      Key.of("mcptt-Params/emergency-ind-rcvd", ValueType.BOOLEAN);

  /** The call results from a transfer ({@code call-transfer-ind}). */
  public static final Key<InfoDocument, Boolean> CALL_TRANSFER_IND =
      Key.of("mcptt-Params/call-transfer-ind", ValueType.BOOLEAN);

  /** The user has other clients registered ({@code multiple-devices-ind}). */
  public static final Key<InfoDocument, Boolean> MULTIPLE_DEVICES_IND =
      Key.of("mcptt-Params/multiple-devices-ind", ValueType.BOOLEAN);

  /** Whether the client placed the transferred call ({@code transfer-call-outcome}). */
  public static final Key<InfoDocument, Outcome> TRANSFER_CALL_OUTCOME =
      Key.of("mcptt-Params/transfer-call-outcome", Outcome.TYPE);

  /** The functional alias that is called ({@code called-functional-alias-URI}). */
  public static final Key<InfoDocument, String> CALLED_FUNCTIONAL_ALIAS_URI =
      Key.of("mcptt-Params/called-functional-alias-URI", ValueType.TEXT);

  /** The call results from forwarding ({@code call-forwarding-ind}). */
  public static final Key<InfoDocument, Boolean> CALL_FORWARDING_IND =
      Key.of("mcptt-Params/call-forwarding-ind", ValueType.BOOLEAN);

  /** Whether the client placed the forwarded call ({@code forwarding-call-outcome}). */
  public static final Key<InfoDocument, Outcome> FORWARDING_CALL_OUTCOME =
      Key.of("mcptt-Params/forwarding-call-outcome", Outcome.TYPE);

  /** Each user who forwarded this call at once ({@code forwarding-immediate-list/entry}). */
  public static final Key<InfoDocument, ListedId> FORWARDING_IMMEDIATE_LIST =
      Key.of("mcptt-Params/forwarding-immediate-list/entry", ListedId.TYPE);

  /**
   * Each user who forwarded this call by hand or by not answering ({@code
   * forwarding-other-list/entry}).
   */
  public static final Key<InfoDocument, ListedId> FORWARDING_OTHER_LIST =
      Key.of("mcptt-Params/forwarding-other-list/entry", ListedId.TYPE);

  /** Why the call is forwarded ({@code forwarding-reason}). */
  public static final Key<InfoDocument, ForwardingReason> FORWARDING_REASON =
      Key.of("mcptt-Params/forwarding-reason", ForwardingReason.TYPE);

  /** The key management server for a private call ({@code PrivateCallKMSURI/PrivateCallKMSURI}). */
  public static final Key<InfoDocument, ListedId> PRIVATE_CALL_KMS_URI =
      Key.of("mcptt-Params/PrivateCallKMSURI/PrivateCallKMSURI", ListedId.TYPE);

  /** True binds a functional alias to groups, false unbinds it ({@code binding-ind}). */
  public static final Key<InfoDocument, Boolean> BINDING_IND =
      Key.of("mcptt-Params/binding-ind", ValueType.BOOLEAN);

  /** The functional alias to bind ({@code binding-fa-uri}). */
  public static final Key<InfoDocument, String> BINDING_FA_URI =
      Key.of("mcptt-Params/binding-fa-uri", ValueType.TEXT);

  /** The functional alias to unbind ({@code unbinding-fa-uri}). */
  public static final Key<InfoDocument, String> UNBINDING_FA_URI =
      Key.of("mcptt-Params/unbinding-fa-uri", ValueType.TEXT);

  /**
   * The Call-ID, from-tag and to-tag of the call to transfer, with semicolons between ({@code
   * replaces-header-value}).
   */
  public static final Key<InfoDocument, String> REPLACES_HEADER_VALUE =
      Key.of("mcptt-Params/replaces-header-value", ValueType.TEXT);

  /** The call is part of an announced transfer ({@code transfer-announced-ind}). */
  public static final Key<InfoDocument, Boolean> TRANSFER_ANNOUNCED_IND =
      Key.of("mcptt-Params/transfer-announced-ind", ValueType.BOOLEAN);

  /**
   * How many forwardings there have been, this one included ({@code forwarding-sequence-number}).
   */
  public static final Key<InfoDocument, Integer> FORWARDING_SEQUENCE_NUMBER =
      Key.of("mcptt-Params/forwarding-sequence-number", ValueType.INT);

  /** The user who forwards the call ({@code forwarded-by-mcptt-id}). */
  public static final Key<InfoDocument, String> FORWARDED_BY_MCPTT_ID =
      Key.of("mcptt-Params/forwarded-by-mcptt-id", ValueType.TEXT);

  /**
   * The functional alias under which the forwarding user was called ({@code
   * forwarded-by-functional-alias}).
   */
  public static final Key<InfoDocument, String> FORWARDED_BY_FUNCTIONAL_ALIAS =
      Key.of("mcptt-Params/forwarded-by-functional-alias", ValueType.TEXT);

  /** Where the call is forwarded to ({@code forwarding-target-id}). */
  public static final Key<InfoDocument, String> FORWARDING_TARGET_ID =
      Key.of("mcptt-Params/forwarding-target-id", ValueType.TEXT);

  /**
   * The forwarding target is a functional alias ({@code forwarding-target-is-functional-alias}).
   */
  public static final Key<InfoDocument, Boolean> FORWARDING_TARGET_IS_FUNCTIONAL_ALIAS =
      Key.of("mcptt-Params/forwarding-target-is-functional-alias", ValueType.BOOLEAN);

  /** The forwarding target as it was configured or entered ({@code forwarding-target-orig-id}). */
  public static final Key<InfoDocument, String> FORWARDING_TARGET_ORIG_ID =
      Key.of("mcptt-Params/forwarding-target-orig-id", ValueType.TEXT);

  /** The ad hoc call needs a preconfigured group for its keys ({@code end-to-end-security}). */
  public static final Key<InfoDocument, Boolean> END_TO_END_SECURITY =
      Key.of("mcptt-Params/end-to-end-security", ValueType.BOOLEAN);

  /**
   * What selects the users of an ad hoc group, with commas between ({@code
   * call-participants-criterias}).
   */
  public static final Key<InfoDocument, String> CALL_PARTICIPANTS_CRITERIA =
      Key.of("mcptt-Params/call-participants-criterias", ValueType.TEXT);

  /** The group whose keys an ad hoc call uses ({@code preconfigured-group-id}). */
  public static final Key<InfoDocument, String> PRECONFIGURED_GROUP_ID =
      Key.of("mcptt-Params/preconfigured-group-id", ValueType.TEXT);

  /** The ad hoc group is known from an emergency alert ({@code adhoc-grp-emg-alert-grp-ind}). */
  public static final Key<InfoDocument, Boolean> ADHOC_GRP_EMG_ALERT_GRP_IND =
      Key.of("mcptt-Params/adhoc-grp-emg-alert-grp-ind", ValueType.BOOLEAN);

  /** The client may migrate ({@code migration-auth-result}). */
  public static final Key<InfoDocument, Boolean> MIGRATION_AUTH_RESULT =
      Key.of("mcptt-Params/migration-auth-result", ValueType.BOOLEAN);

  /** A migrating user's ID in the partner system ({@code partner-mcptt-id}). */
  public static final Key<InfoDocument, String> PARTNER_MCPTT_ID =
      Key.of("mcptt-Params/partner-mcptt-id", ValueType.TEXT);

  /** The user profile that is in use ({@code selected-user-profile-index}). */
  public static final Key<InfoDocument, Integer> SELECTED_USER_PROFILE_INDEX =
      Key.of("mcptt-Params/selected-user-profile-index", ValueType.INT);

  /** A migrating user's ID in the primary system ({@code primary-mcptt-id}). */
  public static final Key<InfoDocument, String> PRIMARY_MCPTT_ID =
      Key.of("mcptt-Params/primary-mcptt-id", ValueType.TEXT);

  /** True starts an emergency in an ad hoc group, false ends it ({@code adhoc-emergency-ind}). */
  public static final Key<InfoDocument, Boolean> ADHOC_EMERGENCY_IND =
      Key.of("mcptt-Params/adhoc-emergency-ind", ValueType.BOOLEAN);

  /** True raises an ad hoc group alert, false cancels it ({@code adhoc-alert-ind}). */
  public static final Key<InfoDocument, Boolean> ADHOC_ALERT_IND =
      Key.of("mcptt-Params/adhoc-alert-ind", ValueType.BOOLEAN);

  /** Text that goes with an ad hoc group alert ({@code adhoc-additional-information}). */
  public static final Key<InfoDocument, String> ADHOC_ADDITIONAL_INFORMATION =
      Key.of("mcptt-Params/adhoc-additional-information", ValueType.TEXT);

  /** The cancellation of an ad hoc emergency arrived ({@code adhoc-emergency-ind-rcvd}). */
  public static final Key<InfoDocument, Boolean> ADHOC_EMERGENCY_IND_RCVD =
      Key.of("mcptt-Params/adhoc-emergency-ind-rcvd", ValueType.BOOLEAN);

  /** An ad hoc group alert or its cancellation arrived ({@code adhoc-alert-ind-rcvd}). */
  public static final Key<InfoDocument, Boolean> ADHOC_ALERT_IND_RCVD =
      Key.of("mcptt-Params/adhoc-alert-ind-rcvd", ValueType.BOOLEAN);

  /** Each user of the alerted ad hoc group ({@code adhoc-alert-participant-list/entry}). */
  public static final Key<InfoDocument, ListedId> ADHOC_ALERT_PARTICIPANT_LIST =
      Key.of("mcptt-Params/adhoc-alert-participant-list/entry", ListedId.TYPE);

  /**
   * Each user who has not acknowledged the ad hoc group alert ({@code
   * adhoc-alert-participant-not-ack-list/entry}).
   */
  public static final Key<InfoDocument, ListedId> ADHOC_ALERT_PARTICIPANT_NOT_ACK_LIST =
      Key.of("mcptt-Params/adhoc-alert-participant-not-ack-list/entry", ListedId.TYPE);

  /**
   * The functional alias whose holders are to be located ({@code
   * location-of-functional-alias-URI}).
   */
  public static final Key<InfoDocument, String> LOCATION_OF_FUNCTIONAL_ALIAS_URI =
      Key.of("mcptt-Params/location-of-functional-alias-URI", ValueType.TEXT);

  /**
   * The functional alias of the user who finally answered ({@code connected-functional-alias-URI}).
   */
  public static final Key<InfoDocument, String> CONNECTED_FUNCTIONAL_ALIAS_URI =
      Key.of("mcptt-Params/connected-functional-alias-URI", ValueType.TEXT);

  /** The priority of a remotely initiated call ({@code ric-app-level-priority}). */
  public static final Key<InfoDocument, String> RIC_APP_LEVEL_PRIORITY =
      Key.of("mcptt-Params/ric-app-level-priority|ric-app-level-priority", ValueType.TEXT);

  /**
   * The same key under its first name.
   *
   * @deprecated Use {@link #RIC_APP_LEVEL_PRIORITY}.
   */
  @Deprecated(since = "0.2.0")
  public static final Key<InfoDocument, String> RIC_APP_LEVEL_PRIORITY_RIC_APP_LEVEL_PRIORITY =
      RIC_APP_LEVEL_PRIORITY;

  /** How a remotely initiated call commences ({@code ric-commencement-mode}). */
  public static final Key<InfoDocument, String> RIC_COMMENCEMENT_MODE =
      Key.of("mcptt-Params/ric-commencement-mode|ric-commencement-mode", ValueType.TEXT);

  /**
   * The same key under its first name.
   *
   * @deprecated Use {@link #RIC_COMMENCEMENT_MODE}.
   */
  @Deprecated(since = "0.2.0")
  public static final Key<InfoDocument, String> RIC_COMMENCEMENT_MODE_RIC_COMMENCEMENT_MODE =
      RIC_COMMENCEMENT_MODE;

  /** The call is placed on a remote request ({@code remotely-initiated-call-request-ind}). */
  public static final Key<InfoDocument, Boolean> REMOTELY_INITIATED_CALL_REQUEST_IND =
      Key.of(
          "mcptt-Params/remotely-initiated-call-request-ind|remotely-initiated-call-request-ind",
          ValueType.BOOLEAN);

  /**
   * The same key under its first name.
   *
   * @deprecated Use {@link #REMOTELY_INITIATED_CALL_REQUEST_IND}.
   */
  @Deprecated(since = "0.2.0")
  public static final Key<InfoDocument, Boolean>
      REMOTELY_INITIATED_CALL_REQUEST_IND_REMOTELY_INITIATED_CALL_REQUEST_IND =
          REMOTELY_INITIATED_CALL_REQUEST_IND;

  /** Of private-call-params: calls with floor control are supported ({@code floor-control}). */
  public static final Key<InfoDocument, Boolean> FLOOR_CONTROL =
      Key.of("private-call-params/floor-control", ValueType.PRESENCE);

  /**
   * Of private-call-params: calls without floor control are supported ({@code
   * without-floor-control}).
   */
  public static final Key<InfoDocument, Boolean> WITHOUT_FLOOR_CONTROL =
      Key.of("private-call-params/without-floor-control", ValueType.PRESENCE);

  /**
   * Of private-call-params: calls with an implicit floor request are supported ({@code
   * implicit-floor}).
   */
  public static final Key<InfoDocument, Boolean> IMPLICIT_FLOOR =
      Key.of("private-call-params/implicit-floor", ValueType.PRESENCE);

  /**
   * Of private-call-params: calls without an implicit floor request are supported ({@code
   * without-implicit-floor}).
   */
  public static final Key<InfoDocument, Boolean> WITHOUT_IMPLICIT_FLOOR =
      Key.of("private-call-params/without-implicit-floor", ValueType.PRESENCE);

  /** Of private-call-params: manual commencement is supported ({@code manual-commencement}). */
  public static final Key<InfoDocument, Boolean> MANUAL_COMMENCEMENT =
      Key.of("private-call-params/manual-commencement", ValueType.PRESENCE);

  /**
   * Of private-call-params: automatic commencement is supported ({@code automatic-commencement}).
   */
  public static final Key<InfoDocument, Boolean> AUTOMATIC_COMMENCEMENT =
      Key.of("private-call-params/automatic-commencement", ValueType.PRESENCE);

  private Info() {}
}
