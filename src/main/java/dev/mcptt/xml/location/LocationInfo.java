package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.LocationDocument;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.body.BoundBody;
import dev.mcptt.xml.internal.binding.BoundObjects;
import dev.mcptt.xml.internal.report.Code;
import dev.mcptt.xml.value.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A location configuration, request or report (TS 24.379 F.3). Its keys are in {@link Location}.
 */
public final class LocationInfo extends BoundBody<LocationDocument, LocationInfo> {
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

  /** Tells whether it holds a configuration. */
  public boolean isConfiguration() {
    return has(Location.CONFIGURATION);
  }

  /** Tells whether it holds a request. */
  public boolean isRequest() {
    return has(Location.REQUEST);
  }

  /** Tells whether it holds a report. */
  public boolean isReport() {
    return has(Location.REPORT);
  }

  /** Tells whether it holds a report sent in an emergency. A report of an unknown type throws. */
  public boolean isEmergency() {
    List<ReportType> types = getAll(Location.REPORT_TYPE);
    if (!types.contains(ReportType.EMERGENCY) && !types.stream().allMatch(ReportType::isKnown)) {
      throw Code.SCHEMA_UNKNOWN_VALUE.unreadable(
          "/location-info/Report/@ReportType", "is neither Emergency nor NonEmergency");
    }
    return types.contains(ReportType.EMERGENCY);
  }

  /** Returns the reported position. */
  public Optional<Position> position() {
    return get(Location.POSITION);
  }

  /**
   * Returns a live view of each configuration, request and report on its own. From V18.13.0 a body
   * may hold several.
   */
  public List<LocationInfo> split() {
    // Each throws for a message that stands in the wrong place.
    getAll(Location.CONFIGURATION);
    getAll(Location.REQUEST);
    getAll(Location.REPORT);
    List<LocationInfo> singles = new ArrayList<>();
    split(LocationDocument::getConfigurations, singles);
    split(LocationDocument::getRequests, singles);
    split(LocationDocument::getReports, singles);
    return List.copyOf(singles);
  }

  private <M> void split(Function<LocationDocument, List<M>> messages, List<LocationInfo> singles) {
    for (M message : messages.apply(bound())) {
      LocationDocument single = new LocationDocument();
      messages.apply(single).add(message);
      single.setAnyExt(bound().getAnyExt());
      BoundObjects.setExtras(single, BoundObjects.extras(bound()));
      singles.add(of(single));
    }
  }
}
