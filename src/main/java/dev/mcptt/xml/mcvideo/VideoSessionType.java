package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.body.OpenEnum;
import dev.mcptt.xml.body.ValueType;

/** The kind of an MCVideo call. */
public final class VideoSessionType extends OpenEnum {
  /** {@code chat}. */
  public static final VideoSessionType CHAT = new VideoSessionType("chat");

  /** {@code prearranged}. */
  public static final VideoSessionType PREARRANGED = new VideoSessionType("prearranged");

  /** {@code private}. */
  public static final VideoSessionType PRIVATE = new VideoSessionType("private");

  /** {@code adhoc}. */
  public static final VideoSessionType ADHOC = new VideoSessionType("adhoc");

  /** {@code ambient-viewing}. */
  public static final VideoSessionType AMBIENT_VIEWING = new VideoSessionType("ambient-viewing");

  /** {@code pull-from-server}. */
  public static final VideoSessionType PULL_FROM_SERVER = new VideoSessionType("pull-from-server");

  /** {@code pull-from-user}. */
  public static final VideoSessionType PULL_FROM_USER = new VideoSessionType("pull-from-user");

  /** {@code push-to-server}. */
  public static final VideoSessionType PUSH_TO_SERVER = new VideoSessionType("push-to-server");

  /** {@code one-to-one video push}. */
  public static final VideoSessionType ONE_TO_ONE_VIDEO_PUSH =
      new VideoSessionType("one-to-one video push");

  /** {@code one-to-server video push}. */
  public static final VideoSessionType ONE_TO_SERVER_VIDEO_PUSH =
      new VideoSessionType("one-to-server video push");

  /** {@code one-to-one video pull}. */
  public static final VideoSessionType ONE_TO_ONE_VIDEO_PULL =
      new VideoSessionType("one-to-one video pull");

  /** {@code one-from-server video pull}. */
  public static final VideoSessionType ONE_FROM_SERVER_VIDEO_PULL =
      new VideoSessionType("one-from-server video pull");

  static final ValueType<VideoSessionType> TYPE =
      ValueType.of(VideoSessionType::of, VideoSessionType::text);

  private VideoSessionType(String text) {
    super(text);
  }

  /** Returns the constant with this text, or else a value that keeps it. */
  public static VideoSessionType of(String text) {
    return among(VideoSessionType.class, text, VideoSessionType::new);
  }
}
