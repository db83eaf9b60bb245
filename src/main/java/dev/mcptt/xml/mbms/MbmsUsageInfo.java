package dev.mcptt.xml.mbms;

import dev.mcptt.xml.bind.mbms.MbmsDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;
import java.util.List;

/**
 * The announcement of LTE broadcast bearers, or a client's report on them (TS 24.379 F.2). Its keys
 * are in {@link Mbms}.
 */
public final class MbmsUsageInfo extends MbmsBody<MbmsUsageInfo> {
  private MbmsUsageInfo(MbmsDocument bound) {
    super(BodyKind.MBMS_USAGE_INFO, bound, MbmsUsageInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static MbmsUsageInfo of(MbmsDocument bound) {
    return new MbmsUsageInfo(bound);
  }

  /** Returns a body with nothing in it yet but its version. */
  public static MbmsUsageInfo create() {
    return of(new MbmsDocument()).set(Mbms.VERSION, 1);
  }

  /**
   * Returns the announcement of a bearer; {@code edit(Mbms.ANNOUNCEMENT)} gives its other values.
   */
  public static MbmsUsageInfo announcement(Tmgi bearer, ServiceAreas areas) {
    MbmsUsageInfo body = create();
    body.edit(Mbms.ANNOUNCEMENT).set(Mbms.TMGI, bearer).set(Mbms.SERVICE_AREAS, areas);
    return body;
  }

  /** Returns a report on listening to one session. */
  public static MbmsUsageInfo listeningReport(ListeningState state, String sessionId, Tmgi bearer) {
    return create()
        .set(Mbms.LISTENING_STATE, state)
        .set(Mbms.SESSION_ID, sessionId)
        .set(Mbms.LISTENING_TMGI, bearer);
  }

  /** Returns a report on listening to the general purpose subchannel. */
  public static MbmsUsageInfo generalPurposeReport(ListeningState state, Tmgi bearer) {
    return create()
        .set(Mbms.LISTENING_STATE, state)
        .set(Mbms.GENERAL_PURPOSE, state.equals(ListeningState.LISTENING))
        .set(Mbms.LISTENING_TMGI, bearer);
  }

  /**
   * Returns a report on the suspension of a bearer, with the others on its channel and their count.
   */
  public static MbmsUsageInfo suspensionReport(
      SuspensionState state, Tmgi bearer, List<Tmgi> others) {
    return create()
        .set(Mbms.SUSPENSION_STATE, state)
        .set(Mbms.SUSPENDED_TMGI, bearer)
        .setAll(Mbms.OTHER_TMGI, others)
        .set(Mbms.NUMBER_OF_REPORTED_BEARERS, 1 + others.size());
  }
}
