package dev.mcptt.xml.mcvideo;

import dev.mcptt.xml.bind.mcvideo.McvideoDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.info.ServiceInfo;
import dev.mcptt.xml.value.Service;
import java.util.Optional;

/**
 * Who calls whom in MCVideo, how, and whether it is an emergency (TS 24.281 F.1). Its keys are in
 * {@link Mcvideo}.
 */
public final class McvideoInfo extends BoundBody<McvideoDocument, McvideoInfo>
    implements ServiceInfo {
  private McvideoInfo(McvideoDocument bound) {
    super(BodyKind.MCVIDEO_INFO, bound, McvideoInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static McvideoInfo of(McvideoDocument bound) {
    return new McvideoInfo(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static McvideoInfo create() {
    McvideoInfo body = of(new McvideoDocument());
    // Unlike those of MCPTT, its parameters are required.
    body.edit(Mcvideo.PARAMS);
    return body;
  }

  /** Returns a call to a group or a user. */
  public static McvideoInfo call(VideoSessionType type, String requestUri) {
    return create().set(Mcvideo.SESSION_TYPE, type).set(Mcvideo.REQUEST_URI, requestUri);
  }

  /**
   * Returns an emergency call without an alert. An ad hoc call gets the ad hoc flag. End it with
   * {@link #emergencyCancellation}: clearing the flag of this body would cancel an alert too.
   */
  public static McvideoInfo emergencyCall(VideoSessionType type, String requestUri) {
    McvideoInfo call = call(type, requestUri);
    return type.equals(VideoSessionType.ADHOC)
        ? call.set(Mcvideo.ADHOC_EMERGENCY_IND, true)
        : call.set(Mcvideo.EMERGENCY_IND, true).set(Mcvideo.ALERT_IND, false);
  }

  /** Returns the end of the emergency of a call. An alert stays raised. */
  public static McvideoInfo emergencyCancellation(VideoSessionType type, String requestUri) {
    return call(type, requestUri)
        .set(
            type.equals(VideoSessionType.ADHOC)
                ? Mcvideo.ADHOC_EMERGENCY_IND
                : Mcvideo.EMERGENCY_IND,
            false);
  }

  /** Returns an imminent peril group call. */
  public static McvideoInfo imminentPerilCall(VideoSessionType type, String group) {
    return call(type, group).set(Mcvideo.IMMINENT_PERIL_IND, true);
  }

  /** Returns an emergency alert to a group. */
  public static McvideoInfo emergencyAlert(String group, String clientId) {
    return create()
        .set(Mcvideo.REQUEST_URI, group)
        .set(Mcvideo.ALERT_IND, true)
        .set(Mcvideo.CLIENT_ID, clientId);
  }

  /** Returns the cancellation of an emergency alert. */
  public static McvideoInfo alertCancellation(String group, String clientId) {
    return emergencyAlert(group, clientId).set(Mcvideo.ALERT_IND, false);
  }

  /** Returns the body of a service authorisation. */
  public static McvideoInfo serviceAuthorisation(String accessToken, String clientId) {
    return create().set(Mcvideo.ACCESS_TOKEN, accessToken).set(Mcvideo.CLIENT_ID, clientId);
  }

  @Override
  public Service service() {
    return Service.MCVIDEO;
  }

  /** Returns the kind of call. */
  public Optional<VideoSessionType> sessionType() {
    return get(Mcvideo.SESSION_TYPE);
  }
}
