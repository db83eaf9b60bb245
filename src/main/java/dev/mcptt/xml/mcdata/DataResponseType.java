package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** What an MCData response answers. */
public final class DataResponseType extends OpenEnum {
  /** {@code get-userlist-adhoc-group-data-comn-response}. */
  public static final DataResponseType GET_USERLIST_ADHOC_GROUP_DATA_COMN_RESPONSE =
      new DataResponseType("get-userlist-adhoc-group-data-comn-response");

  /** {@code migration-service-authorization-response}. */
  public static final DataResponseType MIGRATION_SERVICE_AUTHORIZATION_RESPONSE =
      new DataResponseType("migration-service-authorization-response");

  /** {@code ad-hoc-emergency-alert-participant-criteria-modification}. */
  public static final DataResponseType AD_HOC_EMERGENCY_ALERT_PARTICIPANT_CRITERIA_MODIFICATION =
      new DataResponseType("ad-hoc-emergency-alert-participant-criteria-modification");

  static final ValueType<DataResponseType> TYPE =
      ValueType.of(DataResponseType::of, DataResponseType::text);

  private DataResponseType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static DataResponseType of(String text) {
    return among(DataResponseType.class, text, DataResponseType::new);
  }
}
