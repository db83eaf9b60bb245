package dev.mcptt.xml.info;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** The values of {@code response-type}: what a client answers to. */
public final class ResponseType extends OpenEnum {
  /** {@code private-call-call-back-response}. */
  public static final ResponseType PRIVATE_CALL_CALL_BACK_RESPONSE =
      new ResponseType("private-call-call-back-response");

  /** {@code private-call-call-back-cancel-response}. */
  public static final ResponseType PRIVATE_CALL_CALL_BACK_CANCEL_RESPONSE =
      new ResponseType("private-call-call-back-cancel-response");

  /** {@code group-selection-change-response}. */
  public static final ResponseType GROUP_SELECTION_CHANGE_RESPONSE =
      new ResponseType("group-selection-change-response");

  /** {@code remotely-initiated-group-call-response}. */
  public static final ResponseType REMOTELY_INITIATED_GROUP_CALL_RESPONSE =
      new ResponseType("remotely-initiated-group-call-response");

  /** {@code remotely-initiated-private-call-response}. */
  public static final ResponseType REMOTELY_INITIATED_PRIVATE_CALL_RESPONSE =
      new ResponseType("remotely-initiated-private-call-response");

  /** {@code transfer-private-call-response}. */
  public static final ResponseType TRANSFER_PRIVATE_CALL_RESPONSE =
      new ResponseType("transfer-private-call-response");

  /** {@code forward-private-call-response}. */
  public static final ResponseType FORWARD_PRIVATE_CALL_RESPONSE =
      new ResponseType("forward-private-call-response");

  static final ValueType<ResponseType> TYPE = ValueType.of(ResponseType::of, ResponseType::text);

  private ResponseType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static ResponseType of(String text) {
    return among(ResponseType.class, text, ResponseType::new);
  }
}
