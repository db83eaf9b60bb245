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
 * A location configuration, request or report of any of the three services. Its keys are in {@link
 * Location}.
 *
 * @param <S> the class of one service
 */
public abstract class LocationBody<S extends LocationBody<S>>
    extends BoundBody<LocationDocument, S> {

  private final Function<LocationDocument, S> wrap;

  LocationBody(BodyKind kind, LocationDocument bound, Function<LocationDocument, S> wrap) {
    super(kind, bound, wrap);
    this.wrap = wrap;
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
  public List<S> split() {
    // Each throws for a message that stands in the wrong place.
    getAll(Location.CONFIGURATION);
    getAll(Location.REQUEST);
    getAll(Location.REPORT);
    List<S> singles = new ArrayList<>();
    split(LocationDocument::getConfigurations, singles);
    split(LocationDocument::getRequests, singles);
    split(LocationDocument::getReports, singles);
    return List.copyOf(singles);
  }

  private <M> void split(Function<LocationDocument, List<M>> messages, List<S> singles) {
    for (M message : messages.apply(bound())) {
      LocationDocument single = new LocationDocument();
      messages.apply(single).add(message);
      single.setAnyExt(bound().getAnyExt());
      BoundObjects.setExtras(single, BoundObjects.extras(bound()));
      singles.add(wrap.apply(single));
    }
  }
}
