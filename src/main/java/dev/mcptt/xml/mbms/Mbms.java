package dev.mcptt.xml.mbms;

import dev.mcptt.xml.bind.mbms.Announcement;
import dev.mcptt.xml.bind.mbms.DefaultKeyDownload;
import dev.mcptt.xml.bind.mbms.MbmsDocument;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.internal.keys.BearerTypes;
import dev.mcptt.xml.value.ServiceAreas;
import dev.mcptt.xml.value.Tmgi;

/** The keys of {@link MbmsUsageInfo}, and of the sections that {@link #ANNOUNCEMENT} gives. */
public final class Mbms {
  /** The version of the body, which is 1 ({@code version}). */
  public static final Key<MbmsDocument, Integer> VERSION = Key.of("version", ValueType.INT);

  /** Each announced bearer ({@code announcement}). */
  public static final Key<MbmsDocument, Section<Announcement>> ANNOUNCEMENT =
      Key.of("announcement", ValueType.section(Announcement.class));

  /**
   * The download of the default MuSiK, which may name no group ({@code
   * mbms-defaultMuSiK-download}).
   */
  public static final Key<MbmsDocument, Section<DefaultKeyDownload>> DEFAULT_MUSIK_DOWNLOAD =
      Key.of("mbms-defaultMuSiK-download", ValueType.section(DefaultKeyDownload.class));

  /** Each group that the default MuSiK is for ({@code mbms-defaultMuSiK-download/group}). */
  public static final Key<MbmsDocument, String> DEFAULT_MUSIK_GROUP =
      Key.of("mbms-defaultMuSiK-download/group", ValueType.TEXT);

  /** Each group that an explicit MuSiK is for ({@code mbms-explicitMuSiK-download/group}). */
  public static final Key<MbmsDocument, String> EXPLICIT_MUSIK_GROUP =
      Key.of("mbms-explicitMuSiK-download/group", ValueType.TEXT);

  /** Whether the client listens ({@code mbms-listening-status}). */
  public static final Key<MbmsDocument, ListeningState> LISTENING_STATE =
      Key.of("mbms-listening-status/mbms-listening-status", ListeningState.TYPE);

  /** The session that the listening status is about ({@code session-id}). */
  public static final Key<MbmsDocument, String> SESSION_ID =
      Key.of("mbms-listening-status/session-id", ValueType.TEXT);

  /** The client listens to the general purpose subchannel ({@code general-purpose}). */
  public static final Key<MbmsDocument, Boolean> GENERAL_PURPOSE =
      Key.of("mbms-listening-status/general-purpose", ValueType.BOOLEAN);

  /** Each bearer that the listening status is about ({@code TMGI}). */
  public static final Key<MbmsDocument, Tmgi> LISTENING_TMGI =
      Key.of("mbms-listening-status/TMGI", BearerTypes.TMGI);

  /** From 0 to 5; voice needs 2 ({@code mbms-reception-quality}). */
  public static final Key<MbmsDocument, Integer> RECEPTION_QUALITY =
      Key.of("mbms-listening-status/mbms-reception-quality", ValueType.INT);

  /** Whether bearers are about to be suspended ({@code mbms-suspension-status}). */
  public static final Key<MbmsDocument, SuspensionState> SUSPENSION_STATE =
      Key.of("mbms-suspension-status/mbms-suspension-status", SuspensionState.TYPE);

  /** How many suspended and other bearers follow ({@code number-of-reported-bearers}). */
  public static final Key<MbmsDocument, Integer> NUMBER_OF_REPORTED_BEARERS =
      Key.of("mbms-suspension-status/number-of-reported-bearers", ValueType.INT);

  /** Each bearer that the suspension status is about ({@code suspended-TMGI}). */
  public static final Key<MbmsDocument, Tmgi> SUSPENDED_TMGI =
      Key.of("mbms-suspension-status/suspended-TMGI", BearerTypes.TMGI);

  /** Each other bearer on the same channel ({@code other-TMGI}). */
  public static final Key<MbmsDocument, Tmgi> OTHER_TMGI =
      Key.of("mbms-suspension-status/other-TMGI", BearerTypes.TMGI);

  /** Of an announcement: the bearer ({@code TMGI}). */
  public static final Key<Announcement, Tmgi> TMGI = Key.of("TMGI", BearerTypes.TMGI);

  /** Of an announcement: the QoS class ({@code QCI}). */
  public static final Key<Announcement, Integer> QCI = Key.of("QCI", ValueType.INT);

  /** Of an announcement: the carrier, as TS 29.468 codes it ({@code frequency}). */
  public static final Key<Announcement, Long> FREQUENCY = Key.of("frequency", ValueType.LONG);

  /** Of an announcement: where the bearer is sent ({@code mbms-service-areas}). */
  public static final Key<Announcement, ServiceAreas> SERVICE_AREAS =
      Key.of("mbms-service-areas", BearerTypes.SERVICE_AREAS);

  /**
   * Of an announcement: the number of the SDP media line of the general purpose subchannel ({@code
   * GPMS}).
   */
  public static final Key<Announcement, Integer> GPMS = Key.of("GPMS", ValueType.INT);

  /**
   * Of an announcement: the client is to report a coming suspension ({@code report-suspension}).
   */
  public static final Key<Announcement, Boolean> REPORT_SUSPENSION =
      Key.of("report-suspension", ValueType.BOOLEAN);

  /** Of an announcement: headers are compressed ({@code mcptt-mbms-rohc}). */
  public static final Key<Announcement, Boolean> ROHC =
      Key.of("mcptt-mbms-rohc", ValueType.PRESENCE);

  /** Of an announcement: the highest context ID of header compression ({@code max-cid}). */
  public static final Key<Announcement, Integer> MAX_CID = Key.of("max-cid", ValueType.INT);

  private Mbms() {}
}
