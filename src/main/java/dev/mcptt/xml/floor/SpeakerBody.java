package dev.mcptt.xml.floor;

import dev.mcptt.xml.bind.floor.FloorRequestDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.FloorIndicator;
import java.util.function.Function;

/**
 * A floor request of MCPTT or a transmission request of MCVideo.
 *
 * @param <S> the class of one service
 */
public abstract class SpeakerBody<S extends SpeakerBody<S>>
    extends BoundBody<FloorRequestDocument, S> {
  /** The RTP source of the speaker, 32 bits without a sign ({@code ssrc}). */
  public static final Key<FloorRequestDocument, Long> SSRC =
      Key.of(FloorRequestDocument.class, "ssrc", ValueType.LONG);

  /** From 0 to 255 ({@code floor-priority}). */
  public static final Key<FloorRequestDocument, Integer> PRIORITY =
      Key.of(FloorRequestDocument.class, "floor-priority", ValueType.INT);

  /** The MCPTT ID of the speaker ({@code user-id}). */
  public static final Key<FloorRequestDocument, String> USER_ID =
      Key.of(FloorRequestDocument.class, "user-id", ValueType.TEXT);

  /** What kind of call it is ({@code floor-indicator}). */
  public static final Key<FloorRequestDocument, FloorIndicator> INDICATOR =
      Key.of(
          FloorRequestDocument.class,
          "floor-indicator",
          ValueType.INT.map(FloorIndicator::new, FloorIndicator::bits));

  /** The client can queue floor requests ({@code track-info/queueing-capability}). */
  public static final Key<FloorRequestDocument, Boolean> QUEUEING_CAPABILITY =
      Key.of(
          FloorRequestDocument.class,
          "track-info/queueing-capability",
          ValueType.INT.map(SpeakerBody::canQueue, can -> can ? 1 : 0));

  /** The role of the speaker ({@code track-info/participant-type}). */
  public static final Key<FloorRequestDocument, String> PARTICIPANT_TYPE =
      Key.of(FloorRequestDocument.class, "track-info/participant-type", ValueType.TEXT);

  /**
   * Each reference by which a non-controlling function knows the participant ({@code
   * track-info/floor-participant-reference}).
   */
  public static final Key<FloorRequestDocument, Long> PARTICIPANT_REFERENCE =
      Key.of(FloorRequestDocument.class, "track-info/floor-participant-reference", ValueType.LONG);

  SpeakerBody(BodyKind kind, FloorRequestDocument bound, Function<FloorRequestDocument, S> wrap) {
    super(kind, bound, wrap);
  }

  /** Returns the ID of the speaker. */
  public String userId() {
    return require(USER_ID);
  }

  /** Tells whether the floor belongs to an emergency call. */
  public boolean isEmergency() {
    return require(INDICATOR).has(FloorIndicator.Flag.EMERGENCY_CALL);
  }

  private static boolean canQueue(int code) {
    if (code != 0 && code != 1) {
      throw new IllegalArgumentException("expected 0 or 1, not " + code);
    }
    return code == 1;
  }

  S fill(String userId, long ssrc, long reference, FloorIndicator indicator) {
    return set(SSRC, ssrc)
        .set(PRIORITY, 0)
        .set(USER_ID, userId)
        .set(QUEUEING_CAPABILITY, false)
        .set(PARTICIPANT_TYPE, "")
        .set(PARTICIPANT_REFERENCE, reference)
        .set(INDICATOR, indicator);
  }
}
