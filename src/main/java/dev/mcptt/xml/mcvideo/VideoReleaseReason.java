package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** Why an MCVideo call is released. */
public final class VideoReleaseReason extends OpenEnum {
  /** {@code private-call-expiry}. */
  public static final VideoReleaseReason PRIVATE_CALL_EXPIRY =
      new VideoReleaseReason("private-call-expiry");

  /** {@code administrator-action}. */
  public static final VideoReleaseReason ADMINISTRATOR_ACTION =
      new VideoReleaseReason("administrator-action");

  /** {@code not selected for call}. */
  public static final VideoReleaseReason NOT_SELECTED_FOR_CALL =
      new VideoReleaseReason("not selected for call");

  /** {@code call-request-for-viewed-to-client}. */
  public static final VideoReleaseReason CALL_REQUEST_FOR_VIEWED_TO_CLIENT =
      new VideoReleaseReason("call-request-for-viewed-to-client");

  /** {@code call-request-initiated-by-viewed-to-client}. */
  public static final VideoReleaseReason CALL_REQUEST_INITIATED_BY_VIEWED_TO_CLIENT =
      new VideoReleaseReason("call-request-initiated-by-viewed-to-client");

  /** {@code authentication of the MIKEY-SAKE I_MESSAGE failed}. */
  public static final VideoReleaseReason MIKEY_AUTHENTICATION_FAILED =
      new VideoReleaseReason("authentication of the MIKEY-SAKE I_MESSAGE failed");

  static final ValueType<VideoReleaseReason> TYPE =
      ValueType.of(VideoReleaseReason::of, VideoReleaseReason::text);

  private VideoReleaseReason(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static VideoReleaseReason of(String text) {
    return among(VideoReleaseReason.class, text, VideoReleaseReason::new);
  }
}
