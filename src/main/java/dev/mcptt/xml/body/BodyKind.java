package dev.mcptt.xml.body;

import dev.mcptt.xml.internal.declaration.RootSigns;
import dev.mcptt.xml.internal.io.MediaType;
import dev.mcptt.xml.internal.schema.Catalogue;
import dev.mcptt.xml.value.Service;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of body, with their media types and root elements. Later versions may add some. */
public enum BodyKind {
  /** Who calls whom, how, and whether it is an emergency: TS 24.379 F.1. */
  MCPTT_INFO,
  /** The settings of a client: RFC 4354 and TS 24.379 7.4.1. */
  POC_SETTINGS,
  /** Location configuration, request and report: TS 24.379 F.3. */
  LOCATION_INFO,
  /** LTE broadcast bearers: TS 24.379 F.2. */
  MBMS_USAGE_INFO,
  /** 5G multicast and broadcast sessions: TS 24.379 F.2A. */
  MBS_USAGE_INFO,
  /** A command to affiliate or de-affiliate: TS 24.379 F.4. */
  AFFILIATION_COMMAND,
  /** The current speaker, for the controlling function: TS 24.379 F.5. */
  FLOOR_REQUEST,
  /** A regroup on a preconfigured group: TS 24.379 F.7. */
  REGROUP,
  /** The signatures of the other parts: TS 24.379 F.6. */
  SIGNED,
  /** Affiliation and functional-alias status: RFC 3863, TS 24.379 9.3.1 and 9A.3.1. */
  PIDF,
  /** The users that a request is for: RFC 4826, RFC 5364 and TS 24.379 17.5. */
  RESOURCE_LISTS,
  /** Who is in a group call: RFC 4575 and TS 24.379 10.1.3. */
  CONFERENCE_INFO,
  /** The part of a presence document that a subscriber wants: RFC 4661 and TS 24.379 9.3.2. */
  SIMPLE_FILTER,
  /** Who calls whom in MCVideo: TS 24.281 F.1. */
  MCVIDEO_INFO,
  /** Who sends what kind of data to whom in MCData: TS 24.282 D.1. */
  MCDATA_INFO,
  /** Which documents have changed: RFC 5874. */
  XCAP_DIFF,
  /** The members, permissions and limits of a group: TS 24.481 7.2. */
  GROUP_DOCUMENT,
  /** What one user may do: TS 24.484 8.3. */
  MCPTT_USER_PROFILE,
  /** The timers, priorities and protection of an organisation: TS 24.484 8.4. */
  MCPTT_SERVICE_CONFIG,
  /** The limits of a device: TS 24.484 8.2. */
  MCPTT_UE_CONFIG,
  /** What a device needs before its user logs in: TS 24.484 7.2. */
  MCPTT_UE_INIT_CONFIG,
  /** The location body of MCVideo: TS 24.281 F.3. */
  MCVIDEO_LOCATION_INFO,
  /** The LTE broadcast bearers of MCVideo: TS 24.281 F.2. */
  MCVIDEO_MBMS_USAGE_INFO,
  /** The 5G multicast and broadcast sessions of MCVideo: TS 24.281 F.2A. */
  MCVIDEO_MBS_USAGE_INFO,
  /** The affiliation command of MCVideo: TS 24.281 F.4. */
  MCVIDEO_AFFILIATION_COMMAND,
  /** The transmission request of MCVideo: TS 24.281 F.5. */
  MCVIDEO_TRANSMISSION_REQUEST,
  /** The regroup of MCVideo: TS 24.281 F.6. */
  MCVIDEO_REGROUP,
  /** The location body of MCData: TS 24.282 D.4. */
  MCDATA_LOCATION_INFO,
  /** The LTE broadcast bearers of MCData: TS 24.282 D.5. */
  MCDATA_MBMS_USAGE_INFO,
  /** The 5G multicast and broadcast sessions of MCData: TS 24.282 D.8. */
  MCDATA_MBS_USAGE_INFO,
  /** The affiliation command of MCData: TS 24.282 D.3. */
  MCDATA_AFFILIATION_COMMAND,
  /** The regroup of MCData: TS 24.282 D.6. */
  MCDATA_REGROUP,
  /** The message store control of MCData: TS 24.282 D.7. */
  MCDATA_MSGSTORE_CTRL_REQUEST;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @SuppressWarnings("ImmutableEnumChecker") // Its lists cannot be changed.
  private final RootSigns signs = Catalogue.of(id);

  /** Returns the name that the command line uses, such as {@code mcptt-info}. */
  public String id() {
    return id;
  }

  /** Returns the media type to send it under. */
  public String mediaType() {
    return signs.mediaTypes().get(0);
  }

  /** Returns the namespace of its root element. */
  public String namespace() {
    return signs.namespaces().get(0);
  }

  /** Returns the local name of its root element. */
  public String rootElement() {
    return signs.names().get(0);
  }

  /**
   * Returns the service that it belongs to; nothing for a kind that all three use, such as PIDF.
   */
  public Optional<Service> service() {
    return Arrays.stream(Service.values())
        .filter(service -> mediaType().replace("mvdata", "mcdata").contains(service.id()))
        .findFirst();
  }

  /**
   * Finds the kind of a media type, whatever its letter case and parameters. The spellings without
   * {@code mcptt-} or {@code +xml}, which the standard and its drafts use, are known too, as is the
   * {@code cpim-pidf} of the PIDF drafts.
   */
  public static Optional<BodyKind> ofMediaType(String contentType) {
    String type = MediaType.parse(contentType).type();
    String subtype =
        type.startsWith("application/") ? type.substring("application/".length()) : type;
    String bare =
        subtype.endsWith("+xml")
            ? subtype.substring(0, subtype.length() - "+xml".length())
            : subtype;
    String full =
        bare.startsWith("vnd.3gpp.") && !bare.startsWith("vnd.3gpp.mc")
            ? "vnd.3gpp.mcptt-" + bare.substring("vnd.3gpp.".length())
            : bare;
    String spelled = "application/" + full + "+xml";
    for (BodyKind kind : values()) {
      if (kind.signs.mediaTypes().contains(spelled) || kind.signs.mediaTypes().contains(type)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }
}
