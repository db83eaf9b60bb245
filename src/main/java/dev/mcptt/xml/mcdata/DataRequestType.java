package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** What an MCData request is for. */
public final class DataRequestType extends OpenEnum {
  /** {@code one-to-one-sds}. */
  public static final DataRequestType ONE_TO_ONE_SDS = new DataRequestType("one-to-one-sds");

  /** {@code group-sds}. */
  public static final DataRequestType GROUP_SDS = new DataRequestType("group-sds");

  /** {@code ad-hoc-group-sds}. */
  public static final DataRequestType AD_HOC_GROUP_SDS = new DataRequestType("ad-hoc-group-sds");

  /** {@code one-to-one-fd}. */
  public static final DataRequestType ONE_TO_ONE_FD = new DataRequestType("one-to-one-fd");

  /** {@code group-fd}. */
  public static final DataRequestType GROUP_FD = new DataRequestType("group-fd");

  /** {@code msf-disc-req}. */
  public static final DataRequestType MSF_DISC_REQ = new DataRequestType("msf-disc-req");

  /** {@code msf-disc-res}. */
  public static final DataRequestType MSF_DISC_RES = new DataRequestType("msf-disc-res");

  /** {@code notify}. */
  public static final DataRequestType NOTIFY = new DataRequestType("notify");

  /** {@code one-to-one-sds-session}. */
  public static final DataRequestType ONE_TO_ONE_SDS_SESSION =
      new DataRequestType("one-to-one-sds-session");

  /** {@code group-sds-session}. */
  public static final DataRequestType GROUP_SDS_SESSION = new DataRequestType("group-sds-session");

  /** {@code one-to-one-ipconn}. */
  public static final DataRequestType ONE_TO_ONE_IPCONN = new DataRequestType("one-to-one-ipconn");

  /** {@code functional-alias-status-determination}. */
  public static final DataRequestType FUNCTIONAL_ALIAS_STATUS_DETERMINATION =
      new DataRequestType("functional-alias-status-determination");

  /** {@code fa-user-status-determination}. */
  public static final DataRequestType FA_USER_STATUS_DETERMINATION =
      new DataRequestType("fa-user-status-determination");

  /** {@code fa-group-binding-req}. */
  public static final DataRequestType FA_GROUP_BINDING_REQ =
      new DataRequestType("fa-group-binding-req");

  /** {@code store-comms-in-msgstore-ctrl-req}. */
  public static final DataRequestType STORE_COMMS_IN_MSGSTORE_CTRL_REQ =
      new DataRequestType("store-comms-in-msgstore-ctrl-req");

  /** {@code adhoc-group-sds-session}. */
  public static final DataRequestType ADHOC_GROUP_SDS_SESSION =
      new DataRequestType("adhoc-group-sds-session");

  /** {@code adhoc-group-fd-session}. */
  public static final DataRequestType ADHOC_GROUP_FD_SESSION =
      new DataRequestType("adhoc-group-fd-session");

  /** {@code get-userlist-adhoc-group-data-comn-request}. */
  public static final DataRequestType GET_USERLIST_ADHOC_GROUP_DATA_COMN_REQUEST =
      new DataRequestType("get-userlist-adhoc-group-data-comn-request");

  /** {@code adhoc-group-data-comn-add-participants-request}. */
  public static final DataRequestType ADHOC_GROUP_DATA_COMN_ADD_PARTICIPANTS_REQUEST =
      new DataRequestType("adhoc-group-data-comn-add-participants-request");

  /** {@code adhoc-group-data-comn-remove-participants-request}. */
  public static final DataRequestType ADHOC_GROUP_DATA_COMN_REMOVE_PARTICIPANTS_REQUEST =
      new DataRequestType("adhoc-group-data-comn-remove-participants-request");

  /** {@code adhoc-group-data-comn-release-notification-request}. */
  public static final DataRequestType ADHOC_GROUP_DATA_COMN_RELEASE_NOTIFICATION_REQUEST =
      new DataRequestType("adhoc-group-data-comn-release-notification-request");

  /** {@code mc-service-authorisation-notify-request}. */
  public static final DataRequestType MC_SERVICE_AUTHORISATION_NOTIFY_REQUEST =
      new DataRequestType("mc-service-authorisation-notify-request");

  /** {@code migration-service-deauthorization-notification}. */
  public static final DataRequestType MIGRATION_SERVICE_DEAUTHORIZATION_NOTIFICATION =
      new DataRequestType("migration-service-deauthorization-notification");

  /** {@code migration-service-authorization-request}. */
  public static final DataRequestType MIGRATION_SERVICE_AUTHORIZATION_REQUEST =
      new DataRequestType("migration-service-authorization-request");

  /** {@code ad-hoc-emergency-alert-participant-criteria-modification}. */
  public static final DataRequestType AD_HOC_EMERGENCY_ALERT_PARTICIPANT_CRITERIA_MODIFICATION =
      new DataRequestType("ad-hoc-emergency-alert-participant-criteria-modification");

  /** {@code ad-hoc-group-determination}. */
  public static final DataRequestType AD_HOC_GROUP_DETERMINATION =
      new DataRequestType("ad-hoc-group-determination");

  static final ValueType<DataRequestType> TYPE =
      ValueType.of(DataRequestType::of, DataRequestType::text);

  private DataRequestType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static DataRequestType of(String text) {
    return among(DataRequestType.class, text, DataRequestType::new);
  }
}
