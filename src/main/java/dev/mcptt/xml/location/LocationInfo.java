package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.LocationDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.value.Position;

/**
 * A location configuration, request or report (TS 24.379 F.3). Its keys are in {@link Location}.
 */
public final class LocationInfo extends LocationBody<LocationInfo> {
  private LocationInfo(LocationDocument bound) {
    super(BodyKind.LOCATION_INFO, bound, LocationInfo::new);
  }

  /** Returns a view of a bound root; changes to either show in both. */
  public static LocationInfo of(LocationDocument bound) {
    return new LocationInfo(bound);
  }

  /** Returns a body with nothing in it yet. */
  public static LocationInfo create() {
    return of(new LocationDocument());
  }

  /** Returns a report that has no location yet. */
  public static LocationInfo report(ReportType type) {
    LocationInfo report = create().set(Location.REPORT_TYPE, type);
    report.edit(Location.CURRENT_LOCATION);
    return report;
  }

  /** Returns a report of a position outside an emergency. */
  public static LocationInfo report(Position position) {
    return report(ReportType.NON_EMERGENCY).set(Location.POSITION, position);
  }

  /** Returns a report of a position in an emergency. */
  public static LocationInfo emergencyReport(Position position) {
    return report(ReportType.EMERGENCY).set(Location.POSITION, position);
  }

  /** Returns a request for a report. */
  public static LocationInfo request(String requestId) {
    return create().set(Location.REQUEST_ID, requestId);
  }

  /** Returns a configuration whose two sets of triggers are still empty. */
  public static LocationInfo configuration(ConfigScope scope) {
    LocationInfo configuration = create().set(Location.CONFIG_SCOPE, scope);
    configuration.edit(Location.TRIGGERS);
    configuration.edit(Location.EMERGENCY_TRIGGERS);
    return configuration;
  }
}
