package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/**
 * The values of {@code req-type}, the encryptable request type of the migration and ad hoc
 * procedures.
 */
public final class ReqType extends OpenEnum {
  /** {@code mc-service-authorisation-notify-request}. */
  public static final ReqType MC_SERVICE_AUTHORISATION_NOTIFY_REQUEST =
      new ReqType("mc-service-authorisation-notify-request");

  /** {@code get-userlist-adhoc-group-call-request}. */
  public static final ReqType GET_USERLIST_ADHOC_GROUP_CALL_REQUEST =
      new ReqType("get-userlist-adhoc-group-call-request");

  /** {@code adhoc-group-call-add-participants-request}. */
  public static final ReqType ADHOC_GROUP_CALL_ADD_PARTICIPANTS_REQUEST =
      new ReqType("adhoc-group-call-add-participants-request");

  /** {@code adhoc-group-call-remove-participants-request}. */
  public static final ReqType ADHOC_GROUP_CALL_REMOVE_PARTICIPANTS_REQUEST =
      new ReqType("adhoc-group-call-remove-participants-request");

  /** {@code adhoc-group-call-release-notification-request}. */
  public static final ReqType ADHOC_GROUP_CALL_RELEASE_NOTIFICATION_REQUEST =
      new ReqType("adhoc-group-call-release-notification-request");

  /** {@code migration-service-deauthorization-notification}. */
  public static final ReqType MIGRATION_SERVICE_DEAUTHORIZATION_NOTIFICATION =
      new ReqType("migration-service-deauthorization-notification");

  /** {@code migration-service-authorization-request}. */
  public static final ReqType MIGRATION_SERVICE_AUTHORIZATION_REQUEST =
      new ReqType("migration-service-authorization-request");

  /** {@code fa-user-status-determination}. */
  public static final ReqType FA_USER_STATUS_DETERMINATION =
      new ReqType("fa-user-status-determination");

  /** {@code ad-hoc-emergency-alert-participant-criteria-modification}. */
  public static final ReqType AD_HOC_EMERGENCY_ALERT_PARTICIPANT_CRITERIA_MODIFICATION =
      new ReqType("ad-hoc-emergency-alert-participant-criteria-modification");

  /** {@code emergency-remote-floor-request-trigger}. */
  public static final ReqType EMERGENCY_REMOTE_FLOOR_REQUEST_TRIGGER =
      new ReqType("emergency-remote-floor-request-trigger");

  static final ValueType<ReqType> TYPE = ValueType.of(ReqType::of, ReqType::text);

  private ReqType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ReqType of(String text) {
    return among(ReqType.class, text, ReqType::new);
  }
}
