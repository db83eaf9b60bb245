package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/**
 * The values of {@code resp-type}, the encryptable response type of the migration and ad hoc
 * procedures.
 */
public final class RespType extends OpenEnum {
  /** {@code get-userlist-adhoc-group-call-response}. */
  public static final RespType GET_USERLIST_ADHOC_GROUP_CALL_RESPONSE =
      new RespType("get-userlist-adhoc-group-call-response");

  /** {@code migration-service-authorization-response}. */
  public static final RespType MIGRATION_SERVICE_AUTHORIZATION_RESPONSE =
      new RespType("migration-service-authorization-response");

  /** {@code ad-hoc-emergency-alert-participant-criteria-modification}. */
  public static final RespType AD_HOC_EMERGENCY_ALERT_PARTICIPANT_CRITERIA_MODIFICATION =
      new RespType("ad-hoc-emergency-alert-participant-criteria-modification");

  static final ValueType<RespType> TYPE = ValueType.of(RespType::of, RespType::text);

  private RespType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static RespType of(String text) {
    return among(RespType.class, text, RespType::new);
  }
}
