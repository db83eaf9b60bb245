package dev.mcptt.xml.floor;

import dev.mcptt.xml.bind.floor.FloorRequestDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.value.FloorIndicator;

/**
 * Hands the current speaker of a group to the controlling function (TS 24.379 F.5). Every one of
 * its values is required.
 */
public final class FloorRequest extends SpeakerBody<FloorRequest> {
  /** Which floor the speaker has ({@code floor-type}). */
  public static final Key<FloorRequestDocument, FloorType> FLOOR_TYPE =
      Key.of(FloorRequestDocument.class, "floor-type", FloorType.TYPE);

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
    return create().set(FLOOR_TYPE, FloorType.GENERAL).fill(userId, ssrc, reference, indicator);
  }
}
