package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** The values of {@code request-type}: what a client asks for. */
public final class RequestType extends OpenEnum {
  /** {@code private-call-call-back-request}. */
  public static final RequestType PRIVATE_CALL_CALL_BACK_REQUEST =
      new RequestType("private-call-call-back-request");

  /** {@code private-call-call-back-cancel-request}. */
  public static final RequestType PRIVATE_CALL_CALL_BACK_CANCEL_REQUEST =
      new RequestType("private-call-call-back-cancel-request");

  /** {@code group-selection-change-request}. */
  public static final RequestType GROUP_SELECTION_CHANGE_REQUEST =
      new RequestType("group-selection-change-request");

  /** {@code remotely-initiated-group-call-request}. */
  public static final RequestType REMOTELY_INITIATED_GROUP_CALL_REQUEST =
      new RequestType("remotely-initiated-group-call-request");

  /** {@code remotely-initiated-private-call-request}. */
  public static final RequestType REMOTELY_INITIATED_PRIVATE_CALL_REQUEST =
      new RequestType("remotely-initiated-private-call-request");

  /** {@code transfer-private-call-request}. */
  public static final RequestType TRANSFER_PRIVATE_CALL_REQUEST =
      new RequestType("transfer-private-call-request");

  /** {@code functional-alias-status-determination}. */
  public static final RequestType FUNCTIONAL_ALIAS_STATUS_DETERMINATION =
      new RequestType("functional-alias-status-determination");

  /** {@code forward-private-call-request}. */
  public static final RequestType FORWARD_PRIVATE_CALL_REQUEST =
      new RequestType("forward-private-call-request");

  /** {@code forward-private-call-settings-request}. */
  public static final RequestType FORWARD_PRIVATE_CALL_SETTINGS_REQUEST =
      new RequestType("forward-private-call-settings-request");

  /** {@code forward-private-call-settings-response}. */
  public static final RequestType FORWARD_PRIVATE_CALL_SETTINGS_RESPONSE =
      new RequestType("forward-private-call-settings-response");

  /** {@code fa-group-binding-req}. */
  public static final RequestType FA_GROUP_BINDING_REQ = new RequestType("fa-group-binding-req");

  static final ValueType<RequestType> TYPE = ValueType.of(RequestType::of, RequestType::text);

  private RequestType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static RequestType of(String text) {
    return among(RequestType.class, text, RequestType::new);
  }
}
