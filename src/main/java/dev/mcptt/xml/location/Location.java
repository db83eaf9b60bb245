package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.Configuration;
import dev.mcptt.xml.bind.location.CurrentLocation;
import dev.mcptt.xml.bind.location.LocationDocument;
import dev.mcptt.xml.bind.location.Report;
import dev.mcptt.xml.bind.location.Request;
import dev.mcptt.xml.bind.location.RequestedLocation;
import dev.mcptt.xml.bind.location.TriggeringCriteria;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.Section;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.value.Altitude;
import dev.mcptt.xml.value.DateTime;
import dev.mcptt.xml.value.Ecgi;
import dev.mcptt.xml.value.HorizontalAccuracy;
import dev.mcptt.xml.value.Ncgi;
import dev.mcptt.xml.value.Position;
import dev.mcptt.xml.value.Velocity;
import dev.mcptt.xml.value.VerticalAccuracy;

/**
 * The keys of {@link LocationInfo}. Those of a configuration lead to sections, whose keys are in
 * {@link Requested} and {@link Triggers}.
 */
public final class Location {
  /** The configuration as a section, for its unknown content ({@code Configuration}). */
  public static final Key<LocationDocument, Section<Configuration>> CONFIGURATION =
      Key.of("Configuration", ValueType.section(Configuration.class));

  /** The request as a section, for its unknown content ({@code Request}). */
  public static final Key<LocationDocument, Section<Request>> REQUEST =
      Key.of("Request", ValueType.section(Request.class));

  /** The report as a section, for its unknown content ({@code Report}). */
  public static final Key<LocationDocument, Section<Report>> REPORT =
      Key.of("Report", ValueType.section(Report.class));

  /**
   * Each area that a client must be in or out of to be reported ({@code Request/LocationFilter}).
   */
  public static final Key<LocationDocument, AreaFilter> FILTER =
      Key.of("Request/LocationFilter|LocationFilter", AreaFilter.TYPE);

  /** Whether this replaces the previous configuration (<code>&#64;ConfigScope</code>). */
  public static final Key<LocationDocument, ConfigScope> CONFIG_SCOPE =
      Key.of("Configuration/@ConfigScope", ConfigScope.TYPE);

  /** What to report outside an emergency ({@code NonEmergencyLocationInformation}). */
  public static final Key<LocationDocument, Section<RequestedLocation>> REQUESTED =
      Key.of(
          "Configuration/NonEmergencyLocationInformation",
          ValueType.section(RequestedLocation.class));

  /** What to report in an emergency ({@code EmergencyLocationInformation}). */
  public static final Key<LocationDocument, Section<RequestedLocation>> EMERGENCY_REQUESTED =
      Key.of(
          "Configuration/EmergencyLocationInformation", ValueType.section(RequestedLocation.class));

  /** When to report outside an emergency ({@code TriggeringCriteria}). */
  public static final Key<LocationDocument, Section<TriggeringCriteria>> TRIGGERS =
      Key.of("Configuration/TriggeringCriteria", ValueType.section(TriggeringCriteria.class));

  /** When to report in an emergency ({@code EmergencyTriggeringCriteria}). */
  public static final Key<LocationDocument, Section<TriggeringCriteria>> EMERGENCY_TRIGGERS =
      Key.of(
          "Configuration/EmergencyTriggeringCriteria", ValueType.section(TriggeringCriteria.class));

  /** The ID that the report will carry (<code>&#64;RequestId</code>). */
  public static final Key<LocationDocument, String> REQUEST_ID =
      Key.of("Request/@RequestId", ValueType.TEXT);

  /** The location is to be measured afresh (<code>&#64;refresh</code>). */
  public static final Key<LocationDocument, Boolean> REFRESH =
      Key.of("Request/@refresh", ValueType.BOOLEAN);

  /** The ID of the request that this answers (<code>&#64;ReportID</code>). */
  public static final Key<LocationDocument, String> REPORT_ID =
      Key.of("Report/@ReportID", ValueType.TEXT);

  /** Whether the client is in an emergency (<code>&#64;ReportType</code>). */
  public static final Key<LocationDocument, ReportType> REPORT_TYPE =
      Key.of("Report/@ReportType", ReportType.TYPE);

  /** Each trigger that fired ({@code TriggerId}). */
  public static final Key<LocationDocument, String> TRIGGER_ID =
      Key.of("Report/TriggerId", ValueType.TEXT);

  /** Whose location this is ({@code mcptt-reporting-uri}). */
  public static final Key<LocationDocument, String> REPORTING_URI =
      Key.of("Report/mcptt-reporting-uri", ValueType.TEXT);

  /** The location as a section, for its unknown content ({@code CurrentLocation}). */
  public static final Key<LocationDocument, Section<CurrentLocation>> CURRENT_LOCATION =
      Key.of("Report/CurrentLocation", ValueType.section(CurrentLocation.class));

  /** The serving LTE cell ({@code CurrentServingEcgi}). */
  public static final Key<LocationDocument, Ecgi> SERVING_ECGI =
      Key.of("Report/CurrentLocation/CurrentServingEcgi", LocationTypes.ECGI);

  /** Each neighbouring LTE cell ({@code NeighbouringEcgi}). */
  public static final Key<LocationDocument, Ecgi> NEIGHBOURING_ECGI =
      Key.of("Report/CurrentLocation/NeighbouringEcgi", LocationTypes.ECGI);

  /** The serving 5G cell ({@code CurrentServingNcgi}). */
  public static final Key<LocationDocument, Ncgi> SERVING_NCGI =
      Key.of("Report/CurrentLocation/CurrentServingNcgi", LocationTypes.NCGI);

  /** Each neighbouring 5G cell ({@code CL_NeighbouringNcgi}). */
  public static final Key<LocationDocument, Ncgi> NEIGHBOURING_NCGI =
      Key.of("Report/CurrentLocation/CL_NeighbouringNcgi", LocationTypes.NCGI);

  /** The MBMS service area ({@code MbmsSaId}). */
  public static final Key<LocationDocument, Integer> MBMS_SERVICE_AREA =
      Key.of("Report/CurrentLocation/MbmsSaId", ValueType.INT);

  /** The MBSFN area ({@code MbsfnArea}). */
  public static final Key<LocationDocument, Integer> MBSFN_AREA =
      Key.of("Report/CurrentLocation/MbsfnArea", ValueType.INT);

  /** The MBS frequency selection area, as 6 hex digits ({@code CL_5GMbsfsaArea}). */
  public static final Key<LocationDocument, String> MBS_AREA =
      Key.of("Report/CurrentLocation/CL_5GMbsfsaArea", ValueType.TEXT);

  /** Latitude and longitude ({@code CurrentCoordinate}). */
  public static final Key<LocationDocument, Position> POSITION =
      Key.of("Report/CurrentLocation/CurrentCoordinate", LocationTypes.POSITION);

  /** The altitude ({@code CurrentCoordinate/altitude}). */
  public static final Key<LocationDocument, Altitude> ALTITUDE =
      Key.of("Report/CurrentLocation/CurrentCoordinate/altitude", LocationTypes.ALTITUDE);

  /** How far the position may be off ({@code CurrentCoordinate/horizontalaccuracy}). */
  public static final Key<LocationDocument, HorizontalAccuracy> HORIZONTAL_ACCURACY =
      Key.of(
          "Report/CurrentLocation/CurrentCoordinate/horizontalaccuracy",
          LocationTypes.HORIZONTAL_ACCURACY);

  /** How far the altitude may be off ({@code CurrentCoordinate/verticalaccuracy}). */
  public static final Key<LocationDocument, VerticalAccuracy> VERTICAL_ACCURACY =
      Key.of(
          "Report/CurrentLocation/CurrentCoordinate/verticalaccuracy",
          LocationTypes.VERTICAL_ACCURACY);

  /** Bearing and speed ({@code CL_BearingAndSpeed}). */
  public static final Key<LocationDocument, Velocity> VELOCITY =
      Key.of("Report/CurrentLocation/CL_BearingAndSpeed", LocationTypes.VELOCITY);

  /** When the location was measured ({@code locTimestamp}). */
  public static final Key<LocationDocument, DateTime> TIMESTAMP =
      Key.of("Report/CurrentLocation/locTimestamp", ValueType.DATE_TIME);

  /** The functional alias whose change set the report off ({@code FunctionalAlias}). */
  public static final Key<LocationDocument, String> FUNCTIONAL_ALIAS =
      Key.of("Report/CurrentLocation/FunctionalAlias", ValueType.TEXT);

  /** The switch between LTE and 5G that set the report off ({@code InterRatType}). */
  public static final Key<LocationDocument, InterRatType> INTER_RAT_TYPE =
      Key.of("Report/CurrentLocation/InterRatType", InterRatType.TYPE);

  private Location() {}
}
