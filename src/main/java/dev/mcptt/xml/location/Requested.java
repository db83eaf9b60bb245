package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.RequestedLocation;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import java.time.Duration;

/**
 * The keys of {@link Location#REQUESTED} and {@link Location#EMERGENCY_REQUESTED}: what a client is
 * to report.
 */
public final class Requested {
  /** The least time between reports, which is required ({@code minimumIntervalLength}). */
  public static final Key<RequestedLocation, Duration> MINIMUM_INTERVAL =
      Key.of("minimumIntervalLength", ValueType.SECONDS);

  /** The serving LTE cell ({@code ServingEcgi}). */
  public static final Key<RequestedLocation, Boolean> SERVING_ECGI =
      Key.of("ServingEcgi", ValueType.PRESENCE);

  /** A neighbouring LTE cell; may be added several times ({@code NeighbouringEcgi}). */
  public static final Key<RequestedLocation, Boolean> NEIGHBOURING_ECGI =
      Key.of("NeighbouringEcgi", ValueType.PRESENCE);

  /** The serving 5G cell ({@code ServingNcgi}). */
  public static final Key<RequestedLocation, Boolean> SERVING_NCGI =
      Key.of("ServingNcgi", ValueType.PRESENCE);

  /** A neighbouring 5G cell; may be added several times ({@code NeighbouringNcgi}). */
  public static final Key<RequestedLocation, Boolean> NEIGHBOURING_NCGI =
      Key.of("NeighbouringNcgi", ValueType.PRESENCE);

  /** The MBMS service area ({@code MbmsSaId}). */
  public static final Key<RequestedLocation, Boolean> MBMS_SERVICE_AREA =
      Key.of("MbmsSaId", ValueType.PRESENCE);

  /** The MBSFN area ({@code MbsfnArea}). */
  public static final Key<RequestedLocation, Boolean> MBSFN_AREA =
      Key.of("MbsfnArea", ValueType.PRESENCE);

  /** The MBS frequency selection area ({@code NR5GMbsfsaArea}). */
  public static final Key<RequestedLocation, Boolean> MBS_AREA =
      Key.of("NR5GMbsfsaArea", ValueType.PRESENCE);

  /** Latitude and longitude ({@code GeographicalCoordinate}). */
  public static final Key<RequestedLocation, Boolean> POSITION =
      Key.of("GeographicalCoordinate", ValueType.PRESENCE);

  /** Bearing and speed ({@code R_BearingAndSpeed}). */
  public static final Key<RequestedLocation, Boolean> VELOCITY =
      Key.of("R_BearingAndSpeed", ValueType.PRESENCE);

  private Requested() {}
}
