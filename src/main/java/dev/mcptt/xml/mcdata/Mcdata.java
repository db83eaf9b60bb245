package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.bind.mcdata.McdataDocument;
import dev.mcptt.xml.bind.mcdata.Params;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.info.ForwardingReason;
import dev.mcptt.xml.info.ListedId;

/**
 * The keys of {@link McdataInfo}, in {@code anyExt} or not. Those after {@link #CLIENT_ID} are
 * known from other implementations only.
 */
public final class Mcdata {
  /** The parameters as a section, for their unknown content ({@code mcdata-Params}). */
  public static final Key<McdataDocument, Section<Params>> PARAMS =
      Key.of("mcdata-Params", ValueType.section(Params.class));

  /** The token from user authentication ({@code mcdata-access-token}). */
  public static final Key<McdataDocument, String> ACCESS_TOKEN =
      Key.of("mcdata-Params/mcdata-access-token", ValueType.TEXT);

  /** What the request is for ({@code request-type}). */
  public static final Key<McdataDocument, DataRequestType> REQUEST_TYPE =
      Key.of("mcdata-Params/request-type", DataRequestType.TYPE);

  /** The group or user that the request is for ({@code mcdata-request-uri}). */
  public static final Key<McdataDocument, String> REQUEST_URI =
      Key.of("mcdata-Params/mcdata-request-uri", ValueType.TEXT);

  /** The MCData ID of the caller ({@code mcdata-calling-user-id}). */
  public static final Key<McdataDocument, String> CALLING_USER_ID =
      Key.of("mcdata-Params/mcdata-calling-user-id", ValueType.TEXT);

  /** The MCData ID of the called user ({@code mcdata-called-party-id}). */
  public static final Key<McdataDocument, String> CALLED_PARTY_ID =
      Key.of("mcdata-Params/mcdata-called-party-id", ValueType.TEXT);

  /** The group on whose behalf a user is called ({@code mcdata-calling-group-id}). */
  public static final Key<McdataDocument, String> CALLING_GROUP_ID =
      Key.of("mcdata-Params/mcdata-calling-group-id", ValueType.TEXT);

  /**
   * True raises an emergency alert; for false see {@link McdataInfo#cancelsAlert} ({@code
   * alert-ind}).
   */
  public static final Key<McdataDocument, Boolean> ALERT_IND =
      Key.of("mcdata-Params/alert-ind", ValueType.BOOLEAN);

  /** Whose alert is cancelled, when another user cancels it ({@code originated-by}). */
  public static final Key<McdataDocument, String> ORIGINATED_BY =
      Key.of("mcdata-Params/originated-by", ValueType.TEXT);

  /** The client that sent the request ({@code mcdata-client-id}). */
  public static final Key<McdataDocument, String> CLIENT_ID =
      Key.of("mcdata-Params/mcdata-client-id", ValueType.TEXT);

  /** The address of the controlling function ({@code mcdata-controller-psi}). */
  public static final Key<McdataDocument, String> CONTROLLER_PSI =
      Key.of("mcdata-Params/mcdata-controller-psi", ValueType.TEXT);

  /** The client is behind a gateway UE ({@code gw-mcdata-usage}). */
  public static final Key<McdataDocument, Boolean> GW_MCDATA_USAGE =
      Key.of("mcdata-Params/gw-mcdata-usage", ValueType.BOOLEAN);

  /** True starts an emergency call, false ends the emergency ({@code emergency-ind}). */
  public static final Key<McdataDocument, Boolean> EMERGENCY_IND =
      Key.of("mcdata-Params/emergency-ind", ValueType.BOOLEAN);

  /** True starts an imminent peril call, false ends the peril ({@code imminentperil-ind}). */
  public static final Key<McdataDocument, Boolean> IMMINENT_PERIL_IND =
      Key.of("mcdata-Params/imminentperil-ind", ValueType.BOOLEAN);

  /** An alert or its cancellation arrived ({@code alert-ind-rcvd}). */
  public static final Key<McdataDocument, Boolean> ALERT_IND_RCVD =
      Key.of("mcdata-Params/alert-ind-rcvd", ValueType.BOOLEAN);

  /** The cancellation of an emergency arrived ({@code emergency-ind-rcvd}). */
  public static final Key<McdataDocument, Boolean> EMERGENCY_IND_RCVD =
      Key.of("mcdata-Params/emergency-ind-rcvd", ValueType.BOOLEAN);

  /** The organisation of the alerting user ({@code mc-org}). */
  public static final Key<McdataDocument, String> MC_ORG =
      Key.of("mcdata-Params/mc-org", ValueType.TEXT);

  /** The constituent group behind a temporary one ({@code associated-group-id}). */
  public static final Key<McdataDocument, String> ASSOCIATED_GROUP_ID =
      Key.of("mcdata-Params/associated-group-id", ValueType.TEXT);

  /** What a client answers to ({@code response-type}). */
  public static final Key<McdataDocument, DataResponseType> RESPONSE_TYPE =
      Key.of("mcdata-Params/response-type", DataResponseType.TYPE);

  /**
   * How far a communication over a pre-established session has come ({@code
   * mcdata-communication-state}).
   */
  public static final Key<McdataDocument, CommunicationState> COMMUNICATION_STATE =
      Key.of("mcdata-Params/mcdata-communication-state", CommunicationState.TYPE);

  /** The session is a pre-established one ({@code pre-established-session-ind}). */
  public static final Key<McdataDocument, Boolean> PRE_ESTABLISHED_SESSION_IND =
      Key.of("mcdata-Params/pre-established-session-ind", ValueType.BOOLEAN);

  /** The user has other clients registered ({@code multiple-devices-ind}). */
  public static final Key<McdataDocument, Boolean> MULTIPLE_DEVICES_IND =
      Key.of("mcdata-Params/multiple-devices-ind", ValueType.BOOLEAN);

  /** The functional alias that is called ({@code called-functional-alias-URI}). */
  public static final Key<McdataDocument, String> CALLED_FUNCTIONAL_ALIAS_URI =
      Key.of("mcdata-Params/called-functional-alias-URI", ValueType.TEXT);

  /** The priority that was applied ({@code used-priority}). */
  public static final Key<McdataDocument, Integer> USED_PRIORITY =
      Key.of("mcdata-Params/used-priority", ValueType.INT);

  /**
   * What selects the users of an ad hoc group, with commas between ({@code
   * comn-participants-criteria}).
   */
  public static final Key<McdataDocument, String> COMN_PARTICIPANTS_CRITERIA =
      Key.of("mcdata-Params/comn-participants-criteria", ValueType.TEXT);

  /** Text for an application ({@code application-data}). */
  public static final Key<McdataDocument, String> APPLICATION_DATA =
      Key.of("mcdata-Params/application-data", ValueType.TEXT);

  /**
   * All private communications go into the message store ({@code
   * store-all-private-comms-in-msgstore}).
   */
  public static final Key<McdataDocument, Boolean> STORE_ALL_PRIVATE_COMMS_IN_MSGSTORE =
      Key.of("mcdata-Params/store-all-private-comms-in-msgstore", ValueType.BOOLEAN);

  /**
   * All group communications go into the message store ({@code store-all-group-comms-in-msgstore}).
   */
  public static final Key<McdataDocument, Boolean> STORE_ALL_GROUP_COMMS_IN_MSGSTORE =
      Key.of("mcdata-Params/store-all-group-comms-in-msgstore", ValueType.BOOLEAN);

  /**
   * Whether the private communications that are listed are stored ({@code
   * store-specific-private-comms-in-msgstore}).
   */
  public static final Key<McdataDocument, Storing> STORE_SPECIFIC_PRIVATE_COMMS_IN_MSGSTORE =
      Key.of("mcdata-Params/store-specific-private-comms-in-msgstore", Storing.TYPE);

  /**
   * Whether the group communications that are listed are stored ({@code
   * store-specific-group-comms-in-msgstore}).
   */
  public static final Key<McdataDocument, Storing> STORE_SPECIFIC_GROUP_COMMS_IN_MSGSTORE =
      Key.of("mcdata-Params/store-specific-group-comms-in-msgstore", Storing.TYPE);

  /** The functional alias of the caller ({@code functional-alias-URI}). */
  public static final Key<McdataDocument, String> FUNCTIONAL_ALIAS_URI =
      Key.of("mcdata-Params/functional-alias-URI", ValueType.TEXT);

  /** The priority that the user asks for ({@code user-requested-priority}). */
  public static final Key<McdataDocument, Integer> USER_REQUESTED_PRIORITY =
      Key.of("mcdata-Params/user-requested-priority", ValueType.INT);

  /**
   * True on entering an emergency alert area, false on leaving it ({@code
   * emergency-alert-area-ind}).
   */
  public static final Key<McdataDocument, Boolean> EMERGENCY_ALERT_AREA_IND =
      Key.of("mcdata-Params/emergency-alert-area-ind", ValueType.BOOLEAN);

  /** True on entering a group's area, false on leaving it ({@code group-geo-area-ind}). */
  public static final Key<McdataDocument, Boolean> GROUP_GEO_AREA_IND =
      Key.of("mcdata-Params/group-geo-area-ind", ValueType.BOOLEAN);

  /** The targets are named by a functional alias ({@code call-to-functional-alias-ind}). */
  public static final Key<McdataDocument, Boolean> CALL_TO_FUNCTIONAL_ALIAS_IND =
      Key.of("mcdata-Params/call-to-functional-alias-ind", ValueType.BOOLEAN);

  /** True binds a functional alias to groups, false unbinds it ({@code binding-ind}). */
  public static final Key<McdataDocument, Boolean> BINDING_IND =
      Key.of("mcdata-Params/binding-ind", ValueType.BOOLEAN);

  /** The functional alias to bind ({@code binding-fa-uri}). */
  public static final Key<McdataDocument, String> BINDING_FA_URI =
      Key.of("mcdata-Params/binding-fa-uri", ValueType.TEXT);

  /** The functional alias to unbind ({@code unbinding-fa-uri}). */
  public static final Key<McdataDocument, String> UNBINDING_FA_URI =
      Key.of("mcdata-Params/unbinding-fa-uri", ValueType.TEXT);

  /** The ad hoc call needs a preconfigured group for its keys ({@code end-to-end-security}). */
  public static final Key<McdataDocument, Boolean> END_TO_END_SECURITY =
      Key.of("mcdata-Params/end-to-end-security", ValueType.BOOLEAN);

  /** The group whose keys an ad hoc call uses ({@code preconfigured-group-id}). */
  public static final Key<McdataDocument, String> PRECONFIGURED_GROUP_ID =
      Key.of("mcdata-Params/preconfigured-group-id", ValueType.TEXT);

  /** The ad hoc group is known from an emergency alert ({@code adhoc-grp-emg-alert-grp-ind}). */
  public static final Key<McdataDocument, Boolean> ADHOC_GRP_EMG_ALERT_GRP_IND =
      Key.of("mcdata-Params/adhoc-grp-emg-alert-grp-ind", ValueType.BOOLEAN);

  /** True starts an emergency in an ad hoc group, false ends it ({@code adhoc-emergency-ind}). */
  public static final Key<McdataDocument, Boolean> ADHOC_EMERGENCY_IND =
      Key.of("mcdata-Params/adhoc-emergency-ind", ValueType.BOOLEAN);

  /** True raises an ad hoc group alert, false cancels it ({@code adhoc-alert-ind}). */
  public static final Key<McdataDocument, Boolean> ADHOC_ALERT_IND =
      Key.of("mcdata-Params/adhoc-alert-ind", ValueType.BOOLEAN);

  /** An ad hoc group alert or its cancellation arrived ({@code adhoc-alert-ind-rcvd}). */
  public static final Key<McdataDocument, Boolean> ADHOC_ALERT_IND_RCVD =
      Key.of("mcdata-Params/adhoc-alert-ind-rcvd", ValueType.BOOLEAN);

  /** Text that goes with an ad hoc group alert ({@code adhoc-additional-information}). */
  public static final Key<McdataDocument, String> ADHOC_ADDITIONAL_INFORMATION =
      Key.of("mcdata-Params/adhoc-additional-information", ValueType.TEXT);

  /** Each user of the alerted ad hoc group ({@code adhoc-alert-participant-list/entry}). */
  public static final Key<McdataDocument, ListedId> ADHOC_ALERT_PARTICIPANT_LIST =
      Key.of("mcdata-Params/adhoc-alert-participant-list/entry", ListedId.TYPE);

  /**
   * Each user who has not acknowledged the ad hoc group alert ({@code
   * adhoc-alert-participant-not-ack-list/entry}).
   */
  public static final Key<McdataDocument, ListedId> ADHOC_ALERT_PARTICIPANT_NOT_ACK_LIST =
      Key.of("mcdata-Params/adhoc-alert-participant-not-ack-list/entry", ListedId.TYPE);

  /** A migrating user's ID in the partner system ({@code partner-mcdata-id}). */
  public static final Key<McdataDocument, String> PARTNER_MCDATA_ID =
      Key.of("mcdata-Params/partner-mcdata-id", ValueType.TEXT);

  /** A migrating user's ID in the primary system ({@code primary-mcdata-id}). */
  public static final Key<McdataDocument, String> PRIMARY_MCDATA_ID =
      Key.of("mcdata-Params/primary-mcdata-id", ValueType.TEXT);

  /** The client may migrate ({@code migration-auth-result}). */
  public static final Key<McdataDocument, Boolean> MIGRATION_AUTH_RESULT =
      Key.of("mcdata-Params/migration-auth-result", ValueType.BOOLEAN);

  /** The user profile that is in use ({@code selected-user-profile-index}). */
  public static final Key<McdataDocument, Integer> SELECTED_USER_PROFILE_INDEX =
      Key.of("mcdata-Params/selected-user-profile-index", ValueType.INT);

  /**
   * The functional alias whose holders are to be located ({@code
   * location-of-functional-alias-URI}).
   */
  public static final Key<McdataDocument, String> LOCATION_OF_FUNCTIONAL_ALIAS_URI =
      Key.of("mcdata-Params/location-of-functional-alias-URI", ValueType.TEXT);

  /** Why the call is forwarded ({@code forwarding-reason}). */
  public static final Key<McdataDocument, ForwardingReason> FORWARDING_REASON =
      Key.of(
          "mcdata-Params/forwarding-reason",
          ValueType.of(ForwardingReason::of, ForwardingReason::text));

  /** Where the call is forwarded to ({@code forwarding-target-id}). */
  public static final Key<McdataDocument, String> FORWARDING_TARGET_ID =
      Key.of("mcdata-Params/forwarding-target-id", ValueType.TEXT);

  private Mcdata() {}
}
