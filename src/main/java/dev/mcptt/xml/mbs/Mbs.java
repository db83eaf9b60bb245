package dev.mcptt.xml.mbs;

import dev.mcptt.xml.bind.mbs.Announcement;
import dev.mcptt.xml.bind.mbs.DefaultKeyDownload;
import dev.mcptt.xml.bind.mbs.IpAddress;
import dev.mcptt.xml.bind.mbs.MbsDocument;
import dev.mcptt.xml.bind.mbs.MulticastInfo;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.internal.keys.BearerTypes;
import dev.mcptt.xml.internal.keys.TriggerTypes;
import dev.mcptt.xml.mbms.ListeningState;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;
import dev.mcptt.xml.value.Trigger;

/**
 * The keys of {@link MbsUsageInfo}, and of the sections that {@link #ANNOUNCEMENT} gives. MBS
 * session and area IDs are hex digits.
 */
public final class Mbs {
  /** The version of the body, which is 1 ({@code version}). */
  public static final Key<MbsDocument, Integer> VERSION = Key.of("version", ValueType.INT);

  /** Each announced session ({@code announcement}). */
  public static final Key<MbsDocument, Section<Announcement>> ANNOUNCEMENT =
      Key.of("announcement", ValueType.section(Announcement.class));

  /**
   * The download of the default MuSiK, which may name no group ({@code mbs-defaultMuSiK-download}).
   */
  public static final Key<MbsDocument, Section<DefaultKeyDownload>> DEFAULT_MUSIK_DOWNLOAD =
      Key.of("mbs-defaultMuSiK-download", ValueType.section(DefaultKeyDownload.class));

  /** Each group that the default MuSiK is for ({@code mbs-defaultMuSiK-download/group}). */
  public static final Key<MbsDocument, String> DEFAULT_MUSIK_GROUP =
      Key.of("mbs-defaultMuSiK-download/group", ValueType.TEXT);

  /** Each group that an explicit MuSiK is for ({@code mbs-explicitMuSiK-download/group}). */
  public static final Key<MbsDocument, String> EXPLICIT_MUSIK_GROUP =
      Key.of("mbs-explicitMuSiK-download/group", ValueType.TEXT);

  /** Whether the client listens ({@code mbs-listening-status}). */
  public static final Key<MbsDocument, ListeningState> LISTENING_STATE =
      Key.of(
          "mbs-listening-status/mbs-listening-status",
          ValueType.of(ListeningState::of, ListeningState::text));

  /** Whether the client listens over unicast ({@code unicast-listening-status}). */
  public static final Key<MbsDocument, ListeningState> UNICAST_LISTENING_STATE =
      Key.of(
          "mbs-listening-status/unicast-listening-status",
          ValueType.of(ListeningState::of, ListeningState::text));

  /** The MCPTT session that the listening status is about ({@code session-id}). */
  public static final Key<MbsDocument, String> SESSION_ID =
      Key.of("mbs-listening-status/session-id", ValueType.TEXT);

  /** The client listens to the general purpose subchannel ({@code general-purpose}). */
  public static final Key<MbsDocument, Boolean> GENERAL_PURPOSE =
      Key.of("mbs-listening-status/general-purpose", ValueType.BOOLEAN);

  /** Each MBS session that the listening status is about ({@code mbs-session-id}). */
  public static final Key<MbsDocument, String> LISTENING_MBS_SESSION_ID =
      Key.of("mbs-listening-status/mbs-session-id", ValueType.TEXT);

  /** From 0 to 5; voice needs 2 ({@code mbs-reception-quality}). */
  public static final Key<MbsDocument, Integer> RECEPTION_QUALITY =
      Key.of("mbs-listening-status/mbs-reception-quality", ValueType.INT);

  /** Whether the client is about to leave sessions ({@code mbs-session-de-announcement-status}). */
  public static final Key<MbsDocument, DeletionState> DELETION_STATE =
      Key.of(
          "mbs-session-de-announcement-status/mbs-session-de-announcement-status",
          DeletionState.TYPE);

  /** How many deleted and other sessions follow ({@code number-of-reported-sessions}). */
  public static final Key<MbsDocument, Integer> NUMBER_OF_REPORTED_SESSIONS =
      Key.of("mbs-session-de-announcement-status/number-of-reported-sessions", ValueType.INT);

  /** Each session that the deletion status is about ({@code deleted-mbs-session-id}). */
  public static final Key<MbsDocument, String> DELETED_MBS_SESSION_ID =
      Key.of("mbs-session-de-announcement-status/deleted-mbs-session-id", ValueType.TEXT);

  /** Each other session ({@code other-mbs-session-id}). */
  public static final Key<MbsDocument, String> OTHER_MBS_SESSION_ID =
      Key.of("mbs-session-de-announcement-status/other-mbs-session-id", ValueType.TEXT);

  /** Whether the client joins or leaves ({@code mbs-multicast-joining-status}). */
  public static final Key<MbsDocument, JoinState> JOIN_STATE =
      Key.of("ue-session-join-notification/mbs-multicast-joining-status", JoinState.TYPE);

  /** The MBS session that is joined or left ({@code mbs-session-id}). */
  public static final Key<MbsDocument, String> JOINED_MBS_SESSION_ID =
      Key.of("ue-session-join-notification/mbs-session-id", ValueType.TEXT);

  /** The MCPTT session that the joining is for ({@code session-id}). */
  public static final Key<MbsDocument, String> JOINED_SESSION_ID =
      Key.of("ue-session-join-notification/session-id", ValueType.TEXT);

  /** Of an announcement: the session ({@code mbs-session-id}). */
  public static final Key<Announcement, String> MBS_SESSION_ID =
      Key.of("mbs-session-info/mbs-session-id", ValueType.TEXT);

  /** Of an announcement: multicast or broadcast ({@code mbs-session-mode}). */
  public static final Key<Announcement, SessionMode> SESSION_MODE =
      Key.of("mbs-session-info/mbs-session-mode", SessionMode.TYPE);

  /**
   * Of an announcement: the group ({@code mc-service-group-id}). It is a string by the prose; a
   * peer that validates takes only a number.
   */
  public static final Key<Announcement, String> GROUP_ID =
      Key.of("mbs-session-info/mc-service-group-id", ValueType.TEXT);

  /**
   * Of an announcement: the group as a number.
   *
   * @deprecated It throws for a group that is no number. Use {@link #GROUP_ID}.
   */
  @Deprecated(since = "0.2.0")
  public static final Key<Announcement, Long> MC_SERVICE_GROUP_ID =
      Key.of("mbs-session-info/mc-service-group-id", ValueType.LONG);

  /** Of an announcement: the carrier, as TS 29.468 codes it ({@code frequency}). */
  public static final Key<Announcement, Long> FREQUENCY =
      Key.of("mbs-session-info/frequency", ValueType.LONG);

  /**
   * Of an announcement: the number of the SDP media line of the general purpose subchannel ({@code
   * GPMS}).
   */
  public static final Key<Announcement, Integer> GPMS =
      Key.of("mbs-session-info/GPMS", ValueType.INT);

  /**
   * Of an announcement: each area in which the session is sent ({@code
   * mbs-service-areas/mbs-service-area-id}).
   */
  public static final Key<Announcement, String> SERVICE_AREA_ID =
      Key.of("mbs-session-info/mbs-service-areas/mbs-service-area-id", ValueType.TEXT);

  /**
   * Of an announcement: the client is to report that it joined ({@code
   * report-ue-session-join-notification}).
   */
  public static final Key<Announcement, Boolean> REPORT_JOINING =
      Key.of("mbs-session-info/report-ue-session-join-notification", ValueType.BOOLEAN);

  /** Of an announcement: each frequency selection area ({@code mbs-fsa-id}). */
  public static final Key<Announcement, String> FSA_ID =
      Key.of("mbs-session-info/mbs-fsa-id", ValueType.TEXT);

  /**
   * Of an announcement: the client is to report a coming de-announcement ({@code
   * mbs-session-de-announcement-acknowledgement}).
   */
  public static final Key<Announcement, Boolean> REPORT_DE_ANNOUNCEMENT =
      Key.of("mbs-session-info/mbs-session-de-announcement-acknowledgement", ValueType.BOOLEAN);

  /**
   * Of an announcement: how to join, which the schema requires even for broadcast ({@code
   * multicast-mbs-session-related-info}).
   */
  public static final Key<Announcement, Section<MulticastInfo>> MULTICAST_INFO =
      Key.of(
          "mbs-session-info/multicast-mbs-session-related-info",
          ValueType.section(MulticastInfo.class));

  /** Of an announcement: the data network ({@code DNN}). */
  public static final Key<Announcement, String> DNN =
      Key.of("mbs-session-info/multicast-mbs-session-related-info/DNN", ValueType.TEXT);

  /** Of an announcement: the network slice ({@code MC-ID-ref-SNSSAI}). */
  public static final Key<Announcement, String> SNSSAI =
      Key.of(
          "mbs-session-info/multicast-mbs-session-related-info/MC-ID-ref-SNSSAI", ValueType.TEXT);

  /**
   * Of {@link #MULTICAST_INFO}: each network whose leaving sets off a location report ({@code
   * PlmnId}).
   */
  public static final Key<MulticastInfo, Trigger<Plmn>> EXIT_PLMN =
      Key.of("PlmnId", TriggerTypes.of(TriggerTypes.PLMN));

  /** Of {@link #MULTICAST_INFO}: each address ({@code IPInformation/IPInformationListEntry}). */
  public static final Key<MulticastInfo, Section<IpAddress>> ADDRESS =
      Key.of("IPInformation/IPInformationListEntry", ValueType.section(IpAddress.class));

  /** Of an address: IPv4 ({@code IPv4Address}). */
  public static final Key<IpAddress, String> IPV4 = Key.of("IPv4Address", ValueType.TEXT);

  /** Of an address: IPv6 ({@code IPv6Address}). */
  public static final Key<IpAddress, String> IPV6 = Key.of("IPv6Address", ValueType.TEXT);

  /** Of an address: a host name ({@code FQDN}). */
  public static final Key<IpAddress, String> FQDN = Key.of("FQDN", ValueType.TEXT);

  /** Of an announcement: the LTE bearer that goes with the session ({@code TMGI}). */
  public static final Key<Announcement, Tmgi> BEARER_TMGI =
      Key.of("eMBMS-bearer-info/TMGI", BearerTypes.TMGI);

  /** Of an announcement: each TMGI for roaming ({@code Alternative-TMGI/Alternative-TMGI-id}). */
  public static final Key<Announcement, Tmgi> BEARER_ALTERNATIVE_TMGI =
      Key.of("eMBMS-bearer-info/Alternative-TMGI/Alternative-TMGI-id", BearerTypes.TMGI);

  /** Of an announcement: the QoS class of the LTE bearer ({@code QCI}). */
  public static final Key<Announcement, Integer> BEARER_QCI =
      Key.of("eMBMS-bearer-info/QCI", ValueType.INT);

  /** Of an announcement: the carrier of the LTE bearer ({@code frequency}). */
  public static final Key<Announcement, Long> BEARER_FREQUENCY =
      Key.of("eMBMS-bearer-info/frequency", ValueType.LONG);

  /** Of an announcement: where the LTE bearer is sent ({@code mbms-service-areas}). */
  public static final Key<Announcement, ServiceAreas> BEARER_SERVICE_AREAS =
      Key.of("eMBMS-bearer-info/mbms-service-areas", BearerTypes.SERVICE_AREAS);

  /**
   * Of an announcement: the SDP media line of the LTE general purpose subchannel ({@code GPMS}).
   */
  public static final Key<Announcement, Integer> BEARER_GPMS =
      Key.of("eMBMS-bearer-info/GPMS", ValueType.INT);

  /**
   * Of an announcement: the client is to report a coming suspension of the LTE bearer ({@code
   * report-suspension}).
   */
  public static final Key<Announcement, Boolean> BEARER_REPORT_SUSPENSION =
      Key.of("eMBMS-bearer-info/report-suspension", ValueType.BOOLEAN);

  /** Of an announcement: headers are compressed ({@code mcptt-mbs-rohc}). */
  public static final Key<Announcement, Boolean> BEARER_ROHC =
      Key.of("eMBMS-bearer-info/mcptt-mbs-rohc", ValueType.PRESENCE);

  /** Of an announcement: the highest context ID of header compression ({@code max-cid}). */
  public static final Key<Announcement, Integer> BEARER_MAX_CID =
      Key.of("eMBMS-bearer-info/max-cid", ValueType.INT);

  private Mbs() {}
}
