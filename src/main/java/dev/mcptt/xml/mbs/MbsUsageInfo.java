package dev.mcptt.xml.mbs;

import dev.mcptt.xml.bind.mbs.MbsDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.mbms.ListeningState;
import java.util.List;

/**
 * The announcement of 5G multicast or broadcast sessions, or a client's report on them (TS 24.379
 * F.2A). Its keys are in {@link Mbs}.
 */
public final class MbsUsageInfo extends MbsBody<MbsUsageInfo> {
  private MbsUsageInfo(MbsDocument bound) {
    super(BodyKind.MBS_USAGE_INFO, bound, MbsUsageInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static MbsUsageInfo of(MbsDocument bound) {
    return new MbsUsageInfo(bound);
  }

  /** Returns a body with nothing in it yet but its version. */
  public static MbsUsageInfo create() {
    return of(new MbsDocument()).set(Mbs.VERSION, 1);
  }

  /**
   * Returns the announcement of a session; {@code edit(Mbs.ANNOUNCEMENT)} gives its other values.
   */
  public static MbsUsageInfo announcement(String mbsSessionId, SessionMode mode) {
    MbsUsageInfo body = create();
    body.edit(Mbs.ANNOUNCEMENT)
        .set(Mbs.MBS_SESSION_ID, mbsSessionId)
        .set(Mbs.SESSION_MODE, mode)
        .edit(Mbs.MULTICAST_INFO);
    return body;
  }

  /** Returns a report on listening to one MCPTT session, over MBS and over unicast. */
  public static MbsUsageInfo listeningReport(
      ListeningState state, ListeningState unicast, String sessionId, String mbsSessionId) {
    return create()
        .set(Mbs.LISTENING_STATE, state)
        .set(Mbs.UNICAST_LISTENING_STATE, unicast)
        .set(Mbs.SESSION_ID, sessionId)
        .set(Mbs.LISTENING_MBS_SESSION_ID, mbsSessionId);
  }

  /** Returns the notice that a client joins or leaves a multicast session. */
  public static MbsUsageInfo joinNotification(JoinState state, String mbsSessionId) {
    return create().set(Mbs.JOIN_STATE, state).set(Mbs.JOINED_MBS_SESSION_ID, mbsSessionId);
  }

  /** Returns a report on the deletion of a session, with the other sessions and their count. */
  public static MbsUsageInfo deAnnouncementReport(
      DeletionState state, String mbsSessionId, List<String> others) {
    return create()
        .set(Mbs.DELETION_STATE, state)
        .set(Mbs.DELETED_MBS_SESSION_ID, mbsSessionId)
        .setAll(Mbs.OTHER_MBS_SESSION_ID, others)
        .set(Mbs.NUMBER_OF_REPORTED_SESSIONS, 1 + others.size());
  }
}
