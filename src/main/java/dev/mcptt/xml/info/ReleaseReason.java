package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Why a call is released. */
public final class ReleaseReason extends OpenEnum {
  /** {@code private-call-expiry}. */
  public static final ReleaseReason PRIVATE_CALL_EXPIRY = new ReleaseReason("private-call-expiry");

  /** {@code administrator-action}. */
  public static final ReleaseReason ADMINISTRATOR_ACTION =
      new ReleaseReason("administrator-action");

  /** {@code not selected for call}. */
  public static final ReleaseReason NOT_SELECTED_FOR_CALL =
      new ReleaseReason("not selected for call");

  /** {@code call-request-for-listened-to-client}. */
  public static final ReleaseReason CALL_REQUEST_FOR_LISTENED_TO_CLIENT =
      new ReleaseReason("call-request-for-listened-to-client");

  /** {@code call-request-initiated-by-listened-to-client}. */
  public static final ReleaseReason CALL_REQUEST_INITIATED_BY_LISTENED_TO_CLIENT =
      new ReleaseReason("call-request-initiated-by-listened-to-client");

  /** {@code authentication of the MIKEY-SAKE I_MESSAGE failed}. */
  public static final ReleaseReason MIKEY_AUTHENTICATION_FAILED =
      new ReleaseReason("authentication of the MIKEY-SAKE I_MESSAGE failed");

  static final ValueType<ReleaseReason> TYPE = ValueType.of(ReleaseReason::of, ReleaseReason::text);

  private ReleaseReason(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ReleaseReason of(String text) {
    return among(ReleaseReason.class, text, ReleaseReason::new);
  }
}
