package dev.mcptt.xml.floor;

import dev.mcptt.xml.bind.floor.FloorRequestDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.FloorIndicator;

/**
 * Hands the current speaker of a group to the controlling function (TS 24.379 F.5). Every one of
 * its values is required.
 */
public final class FloorRequest extends BoundBody<FloorRequestDocument, FloorRequest> {
  /** Which floor the speaker has ({@code floor-type}). */
  public static final Key<FloorRequestDocument, FloorType> FLOOR_TYPE =
      Key.of(FloorRequestDocument.class, "floor-type", FloorType.TYPE);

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
          ValueType.INT.map(FloorRequest::canQueue, can -> can ? 1 : 0));

  /** The role of the speaker ({@code track-info/participant-type}). */
  public static final Key<FloorRequestDocument, String> PARTICIPANT_TYPE =
      Key.of(FloorRequestDocument.class, "track-info/participant-type", ValueType.TEXT);

  /**
   * Each reference by which a non-controlling function knows the participant ({@code
   * track-info/floor-participant-reference}).
   */
  public static final Key<FloorRequestDocument, Long> PARTICIPANT_REFERENCE =
      Key.of(FloorRequestDocument.class, "track-info/floor-participant-reference", ValueType.LONG);

  private FloorRequest(FloorRequestDocument bound) {
    super(BodyKind.FLOOR_REQUEST, bound, FloorRequest::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static FloorRequest of(FloorRequestDocument bound) {
    return new FloorRequest(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static FloorRequest create() {
    return of(new FloorRequestDocument());
  }

  /**
   * Returns a whole request for the general floor, at priority 0, from a client of no stated
   * participant type that cannot queue. The keys change those.
   *
   * @param reference what the non-controlling function knows the participant by
   */
  public static FloorRequest general(
      String userId, long ssrc, long reference, FloorIndicator indicator) {
    return create()
        .set(FLOOR_TYPE, FloorType.GENERAL)
        .set(SSRC, ssrc)
        .set(PRIORITY, 0)
        .set(USER_ID, userId)
        .set(QUEUEING_CAPABILITY, false)
        .set(PARTICIPANT_TYPE, "")
        .set(PARTICIPANT_REFERENCE, reference)
        .set(INDICATOR, indicator);
  }

  /** Returns the MCPTT ID of the speaker. */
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
}
