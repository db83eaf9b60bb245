package dev.mcptt.xml.floor;

import dev.mcptt.xml.bind.floor.FloorRequestDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.value.FloorIndicator;

/**
 * Hands the current sender of an MCVideo group to the controlling function (TS 24.281 F.5). Where a
 * key's path says floor, its element says transmission.
 */
public final class TransmissionRequest extends SpeakerBody<TransmissionRequest> {
  private TransmissionRequest(FloorRequestDocument bound) {
    super(BodyKind.MCVIDEO_TRANSMISSION_REQUEST, bound, TransmissionRequest::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static TransmissionRequest of(FloorRequestDocument bound) {
    return new TransmissionRequest(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static TransmissionRequest create() {
    return of(new FloorRequestDocument());
  }

  /** Returns a whole request, with the same values as {@link FloorRequest#general}. */
  public static TransmissionRequest general(
      String userId, long ssrc, long reference, FloorIndicator indicator) {
    return create().fill(userId, ssrc, reference, indicator);
  }
}
