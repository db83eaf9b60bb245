package dev.mcptt.xml.mcdata;

import dev.mcptt.xml.bind.mcdata.McdataDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.info.ServiceInfo;
import dev.mcptt.xml.value.Service;
import java.util.Optional;

/** Who sends what kind of data to whom (TS 24.282 D.1). Its keys are in {@link Mcdata}. */
public final class McdataInfo extends BoundBody<McdataDocument, McdataInfo> implements ServiceInfo {
  private McdataInfo(McdataDocument bound) {
    super(BodyKind.MCDATA_INFO, bound, McdataInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static McdataInfo of(McdataDocument bound) {
    return new McdataInfo(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static McdataInfo create() {
    return of(new McdataDocument());
  }

  /** Returns a request to a group or a user. */
  public static McdataInfo request(DataRequestType type, String requestUri) {
    return create().set(Mcdata.REQUEST_TYPE, type).set(Mcdata.REQUEST_URI, requestUri);
  }

  /** Returns an emergency alert to a group. */
  public static McdataInfo emergencyAlert(String group, String clientId) {
    return create()
        .set(Mcdata.REQUEST_URI, group)
        .set(Mcdata.ALERT_IND, true)
        .set(Mcdata.CLIENT_ID, clientId);
  }

  /** Returns the cancellation of an emergency alert. */
  public static McdataInfo alertCancellation(String group, String clientId) {
    return emergencyAlert(group, clientId).set(Mcdata.ALERT_IND, false);
  }

  /** Returns the body of a service authorisation. */
  public static McdataInfo serviceAuthorisation(String accessToken, String clientId) {
    return create().set(Mcdata.ACCESS_TOKEN, accessToken).set(Mcdata.CLIENT_ID, clientId);
  }

  @Override
  public Service service() {
    return Service.MCDATA;
  }

  /** Returns what the request is for. */
  public Optional<DataRequestType> requestType() {
    return get(Mcdata.REQUEST_TYPE);
  }
}
