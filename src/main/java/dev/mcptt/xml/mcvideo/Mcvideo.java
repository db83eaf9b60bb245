package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.bind.mcvideo.KeyPayloads;
import dev.mcptt.xml.bind.mcvideo.McvideoDocument;
import dev.mcptt.xml.bind.mcvideo.Params;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.info.ForwardingReason;
import dev.mcptt.xml.info.ListedId;
import dev.mcptt.xml.info.Outcome;
import dev.mcptt.xml.info.RequestType;
import dev.mcptt.xml.info.ResponseType;

/** The keys of {@link McvideoInfo}, in {@code anyExt} or not. */
public final class Mcvideo {
  /** The parameters as a section, for their unknown content ({@code mcvideo-Params}). */
  public static final Key<McvideoDocument, Section<Params>> PARAMS =
      Key.of("mcvideo-Params", ValueType.section(Params.class));

  /** The token from user authentication ({@code mcvideo-access-token}). */
  public static final Key<McvideoDocument, String> ACCESS_TOKEN =
      Key.of("mcvideo-Params/mcvideo-access-token", ValueType.TEXT);

  /** The kind of call ({@code session-type}). */
  public static final Key<McvideoDocument, VideoSessionType> SESSION_TYPE =
      Key.of("mcvideo-Params/session-type", VideoSessionType.TYPE);

  /** The group or user that the request is for ({@code mcvideo-request-uri}). */
  public static final Key<McvideoDocument, String> REQUEST_URI =
      Key.of("mcvideo-Params/mcvideo-request-uri", ValueType.TEXT);

  /** The MCVideo ID of the caller ({@code mcvideo-calling-user-id}). */
  public static final Key<McvideoDocument, String> CALLING_USER_ID =
      Key.of("mcvideo-Params/mcvideo-calling-user-id", ValueType.TEXT);

  /** The MCVideo ID of the called user ({@code mcvideo-called-party-id}). */
  public static final Key<McvideoDocument, String> CALLED_PARTY_ID =
      Key.of("mcvideo-Params/mcvideo-called-party-id", ValueType.TEXT);

  /** The group on whose behalf a user is called ({@code mcvideo-calling-group-id}). */
  public static final Key<McvideoDocument, String> CALLING_GROUP_ID =
      Key.of("mcvideo-Params/mcvideo-calling-group-id", ValueType.TEXT);

  /** The group has members who must take part ({@code required}). */
  public static final Key<McvideoDocument, Boolean> REQUIRED =
      Key.of("mcvideo-Params/required", ValueType.BOOLEAN);

  /** True starts an emergency call, false ends the emergency ({@code emergency-ind}). */
  public static final Key<McvideoDocument, Boolean> EMERGENCY_IND =
      Key.of("mcvideo-Params/emergency-ind", ValueType.BOOLEAN);

  /**
   * True raises an emergency alert; for false see {@link McvideoInfo#cancelsAlert} ({@code
   * alert-ind}).
   */
  public static final Key<McvideoDocument, Boolean> ALERT_IND =
      Key.of("mcvideo-Params/alert-ind", ValueType.BOOLEAN);

  /** True starts an imminent peril call, false ends the peril ({@code imminentperil-ind}). */
  public static final Key<McvideoDocument, Boolean> IMMINENT_PERIL_IND =
      Key.of("mcvideo-Params/imminentperil-ind", ValueType.BOOLEAN);

  /** The group call is a broadcast ({@code broadcast-ind}). */
  public static final Key<McvideoDocument, Boolean> BROADCAST_IND =
      Key.of("mcvideo-Params/broadcast-ind", ValueType.BOOLEAN);

  /** The organisation of the alerting user ({@code mc-org}). */
  public static final Key<McvideoDocument, String> MC_ORG =
      Key.of("mcvideo-Params/mc-org", ValueType.TEXT);

  /** The constituent group behind a temporary one ({@code associated-group-id}). */
  public static final Key<McvideoDocument, String> ASSOCIATED_GROUP_ID =
      Key.of("mcvideo-Params/associated-group-id", ValueType.TEXT);

  /** Whose alert is cancelled, when another user cancels it ({@code originated-by}). */
  public static final Key<McvideoDocument, String> ORIGINATED_BY =
      Key.of("mcvideo-Params/originated-by", ValueType.TEXT);

  /** The keys for multicast transmission control, kept unread ({@code MKFC-GKTPs}). */
  public static final Key<McvideoDocument, Section<KeyPayloads>> MKFC_GKTPS =
      Key.of("mcvideo-Params/MKFC-GKTPs", ValueType.section(KeyPayloads.class));

  /** The client that sent the request ({@code mcvideo-client-id}). */
  public static final Key<McvideoDocument, String> CLIENT_ID =
      Key.of("mcvideo-Params/mcvideo-client-id", ValueType.TEXT);

  /** An alert or its cancellation arrived ({@code alert-ind-rcvd}). */
  public static final Key<McvideoDocument, Boolean> ALERT_IND_RCVD =
      Key.of("mcvideo-Params/alert-ind-rcvd", ValueType.BOOLEAN);

  /** The user has other clients registered ({@code multiple-devices-ind}). */
  public static final Key<McvideoDocument, Boolean> MULTIPLE_DEVICES_IND =
      Key.of("mcvideo-Params/multiple-devices-ind", ValueType.BOOLEAN);

  /** Where the video to pull is stored ({@code video-pull-url}). */
  public static final Key<McvideoDocument, String> VIDEO_PULL_URL =
      Key.of("mcvideo-Params/video-pull-url", ValueType.TEXT);

  /** The client is behind a gateway UE ({@code gw-mcvideo-usage}). */
  public static final Key<McvideoDocument, Boolean> GW_MCVIDEO_USAGE =
      Key.of("mcvideo-Params/gw-mcvideo-usage", ValueType.BOOLEAN);

  /** Why the call is released ({@code release-reason}). */
  public static final Key<McvideoDocument, VideoReleaseReason> RELEASE_REASON =
      Key.of("mcvideo-Params/release-reason", VideoReleaseReason.TYPE);

  /** What a client asks for ({@code request-type}). */
  public static final Key<McvideoDocument, RequestType> REQUEST_TYPE =
      Key.of("mcvideo-Params/request-type", ValueType.of(RequestType::of, RequestType::text));

  /** What a client answers to ({@code response-type}). */
  public static final Key<McvideoDocument, ResponseType> RESPONSE_TYPE =
      Key.of("mcvideo-Params/response-type", ValueType.of(ResponseType::of, ResponseType::text));

  /** What is asked for, in the migration and ad hoc procedures ({@code req-type}). */
  public static final Key<McvideoDocument, String> REQ_TYPE =
      Key.of("mcvideo-Params/req-type", ValueType.TEXT);

  /** What is answered, in the migration and ad hoc procedures ({@code resp-type}). */
  public static final Key<McvideoDocument, String> RESP_TYPE =
      Key.of("mcvideo-Params/resp-type", ValueType.TEXT);

  /** Whether the client changed its selected group ({@code selected-group-change-outcome}). */
  public static final Key<McvideoDocument, Outcome> SELECTED_GROUP_CHANGE_OUTCOME =
      Key.of(
          "mcvideo-Params/selected-group-change-outcome", ValueType.of(Outcome::of, Outcome::text));

  /** The client must affiliate to the group it is to select ({@code affiliation-required}). */
  public static final Key<McvideoDocument, Boolean> AFFILIATION_REQUIRED =
      Key.of("mcvideo-Params/affiliation-required", ValueType.BOOLEAN);

  /** Who starts an ambient viewing call ({@code ambient-viewing-type}). */
  public static final Key<McvideoDocument, AmbientViewingType> AMBIENT_VIEWING_TYPE =
      Key.of("mcvideo-Params/ambient-viewing-type", AmbientViewingType.TYPE);

  /** Where the pushed video is stored ({@code video-push-url}). */
  public static final Key<McvideoDocument, String> VIDEO_PUSH_URL =
      Key.of("mcvideo-Params/video-push-url", ValueType.TEXT);

  /**
   * What selects the users of an ad hoc group, with commas between ({@code
   * call-participants-criteria}).
   */
  public static final Key<McvideoDocument, String> CALL_PARTICIPANTS_CRITERIA =
      Key.of("mcvideo-Params/call-participants-criteria", ValueType.TEXT);

  /** The functional alias of the caller ({@code functional-alias-URI}). */
  public static final Key<McvideoDocument, String> FUNCTIONAL_ALIAS_URI =
      Key.of("mcvideo-Params/functional-alias-URI", ValueType.TEXT);

  /** The priority that the user asks for ({@code user-requested-priority}). */
  public static final Key<McvideoDocument, Integer> USER_REQUESTED_PRIORITY =
      Key.of("mcvideo-Params/user-requested-priority", ValueType.INT);

  /**
   * True on entering an emergency alert area, false on leaving it ({@code
   * emergency-alert-area-ind}).
   */
  public static final Key<McvideoDocument, Boolean> EMERGENCY_ALERT_AREA_IND =
      Key.of("mcvideo-Params/emergency-alert-area-ind", ValueType.BOOLEAN);

  /** True on entering a group's area, false on leaving it ({@code group-geo-area-ind}). */
  public static final Key<McvideoDocument, Boolean> GROUP_GEO_AREA_IND =
      Key.of("mcvideo-Params/group-geo-area-ind", ValueType.BOOLEAN);

  /** The targets are named by a functional alias ({@code call-to-functional-alias-ind}). */
  public static final Key<McvideoDocument, Boolean> CALL_TO_FUNCTIONAL_ALIAS_IND =
      Key.of("mcvideo-Params/call-to-functional-alias-ind", ValueType.BOOLEAN);

  /** True binds a functional alias to groups, false unbinds it ({@code binding-ind}). */
  public static final Key<McvideoDocument, Boolean> BINDING_IND =
      Key.of("mcvideo-Params/binding-ind", ValueType.BOOLEAN);

  /** The functional alias to bind ({@code binding-fa-uri}). */
  public static final Key<McvideoDocument, String> BINDING_FA_URI =
      Key.of("mcvideo-Params/binding-fa-uri", ValueType.TEXT);

  /** The functional alias to unbind ({@code unbinding-fa-uri}). */
  public static final Key<McvideoDocument, String> UNBINDING_FA_URI =
      Key.of("mcvideo-Params/unbinding-fa-uri", ValueType.TEXT);

  /** The ad hoc call needs a preconfigured group for its keys ({@code end-to-end-security}). */
  public static final Key<McvideoDocument, Boolean> END_TO_END_SECURITY =
      Key.of("mcvideo-Params/end-to-end-security", ValueType.BOOLEAN);

  /** The group whose keys an ad hoc call uses ({@code preconfigured-group-id}). */
  public static final Key<McvideoDocument, String> PRECONFIGURED_GROUP_ID =
      Key.of("mcvideo-Params/preconfigured-group-id", ValueType.TEXT);

  /** The ad hoc group is known from an emergency alert ({@code adhoc-grp-emg-alert-grp-ind}). */
  public static final Key<McvideoDocument, Boolean> ADHOC_GRP_EMG_ALERT_GRP_IND =
      Key.of("mcvideo-Params/adhoc-grp-emg-alert-grp-ind", ValueType.BOOLEAN);

  /** True starts an emergency in an ad hoc group, false ends it ({@code adhoc-emergency-ind}). */
  public static final Key<McvideoDocument, Boolean> ADHOC_EMERGENCY_IND =
      Key.of("mcvideo-Params/adhoc-emergency-ind", ValueType.BOOLEAN);

  /** True raises an ad hoc group alert, false cancels it ({@code adhoc-alert-ind}). */
  public static final Key<McvideoDocument, Boolean> ADHOC_ALERT_IND =
      Key.of("mcvideo-Params/adhoc-alert-ind", ValueType.BOOLEAN);

  /** An ad hoc group alert or its cancellation arrived ({@code adhoc-alert-ind-rcvd}). */
  public static final Key<McvideoDocument, Boolean> ADHOC_ALERT_IND_RCVD =
      Key.of("mcvideo-Params/adhoc-alert-ind-rcvd", ValueType.BOOLEAN);

  /** Text that goes with an ad hoc group alert ({@code adhoc-additional-information}). */
  public static final Key<McvideoDocument, String> ADHOC_ADDITIONAL_INFORMATION =
      Key.of("mcvideo-Params/adhoc-additional-information", ValueType.TEXT);

  /** Each user of the alerted ad hoc group ({@code adhoc-alert-participant-list/entry}). */
  public static final Key<McvideoDocument, ListedId> ADHOC_ALERT_PARTICIPANT_LIST =
      Key.of("mcvideo-Params/adhoc-alert-participant-list/entry", ListedId.TYPE);

  /**
   * Each user who has not acknowledged the ad hoc group alert ({@code
   * adhoc-alert-participant-not-ack-list/entry}).
   */
  public static final Key<McvideoDocument, ListedId> ADHOC_ALERT_PARTICIPANT_NOT_ACK_LIST =
      Key.of("mcvideo-Params/adhoc-alert-participant-not-ack-list/entry", ListedId.TYPE);

  /** A migrating user's ID in the partner system ({@code partner-mcvideo-id}). */
  public static final Key<McvideoDocument, String> PARTNER_MCVIDEO_ID =
      Key.of("mcvideo-Params/partner-mcvideo-id", ValueType.TEXT);

  /** A migrating user's ID in the primary system ({@code primary-mcvideo-id}). */
  public static final Key<McvideoDocument, String> PRIMARY_MCVIDEO_ID =
      Key.of("mcvideo-Params/primary-mcvideo-id", ValueType.TEXT);

  /** The client may migrate ({@code migration-auth-result}). */
  public static final Key<McvideoDocument, Boolean> MIGRATION_AUTH_RESULT =
      Key.of("mcvideo-Params/migration-auth-result", ValueType.BOOLEAN);

  /** The user profile that is in use ({@code selected-user-profile-index}). */
  public static final Key<McvideoDocument, Integer> SELECTED_USER_PROFILE_INDEX =
      Key.of("mcvideo-Params/selected-user-profile-index", ValueType.INT);

  /**
   * The functional alias whose holders are to be located ({@code
   * location-of-functional-alias-URI}).
   */
  public static final Key<McvideoDocument, String> LOCATION_OF_FUNCTIONAL_ALIAS_URI =
      Key.of("mcvideo-Params/location-of-functional-alias-URI", ValueType.TEXT);

  /** Why the call is forwarded ({@code forwarding-reason}). */
  public static final Key<McvideoDocument, ForwardingReason> FORWARDING_REASON =
      Key.of(
          "mcvideo-Params/forwarding-reason",
          ValueType.of(ForwardingReason::of, ForwardingReason::text));

  /** Where the call is forwarded to ({@code forwarding-target-id}). */
  public static final Key<McvideoDocument, String> FORWARDING_TARGET_ID =
      Key.of("mcvideo-Params/forwarding-target-id", ValueType.TEXT);

  private Mcvideo() {}
}
