package dev.mcptt.xml.location;

import dev.mcptt.xml.bind.location.TriggeringCriteria;
import dev.mcptt.xml.body.Key;
import dev.mcptt.xml.body.ValueType;
import dev.mcptt.xml.internal.keys.TriggerTypes;
import dev.mcptt.xml.value.Area;
import dev.mcptt.xml.value.Ecgi;
import dev.mcptt.xml.value.Ncgi;
import dev.mcptt.xml.value.Plmn;
import dev.mcptt.xml.value.Shapes;
import dev.mcptt.xml.value.TrackingArea;
import dev.mcptt.xml.value.Trigger;
import java.time.Duration;

/**
 * The keys of {@link Location#TRIGGERS} and {@link Location#EMERGENCY_TRIGGERS}: when a client is
 * to report. The triggers for cells, tracking areas, networks, broadcast areas and areas on the map
 * may be added several times. 5G areas are hex digits.
 */
public final class Triggers {
  /**
   * The ID of the trigger for any change of cell (<code>CellChange/AnyCellChange/&#64;TriggerId
   * </code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_CELL_CHANGE =
      Key.of("CellChange/AnyCellChange/@TriggerId", ValueType.TEXT);

  /** Entering an LTE cell ({@code CellChange/EnterSpecificCell}). */
  public static final Key<TriggeringCriteria, Trigger<Ecgi>> ENTER_CELL =
      Key.of("CellChange/EnterSpecificCell", TriggerTypes.of(LocationTypes.ECGI));

  /** Leaving an LTE cell ({@code CellChange/ExitSpecificCell}). */
  public static final Key<TriggeringCriteria, Trigger<Ecgi>> EXIT_CELL =
      Key.of("CellChange/ExitSpecificCell", TriggerTypes.of(LocationTypes.ECGI));

  /** Entering a 5G cell ({@code CellChange/EnterSpecificNRCell}). */
  public static final Key<TriggeringCriteria, Trigger<Ncgi>> ENTER_NR_CELL =
      Key.of("CellChange/EnterSpecificNRCell", TriggerTypes.of(LocationTypes.NCGI));

  /** Leaving a 5G cell ({@code CellChange/ExitSpecificNRCell}). */
  public static final Key<TriggeringCriteria, Trigger<Ncgi>> EXIT_NR_CELL =
      Key.of("CellChange/ExitSpecificNRCell", TriggerTypes.of(LocationTypes.NCGI));

  /**
   * The ID of the trigger for any change of LTE tracking area (<code>
   * TrackingAreaChange/AnyTrackingAreaChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_TRACKING_AREA_CHANGE =
      Key.of("TrackingAreaChange/AnyTrackingAreaChange/@TriggerId", ValueType.TEXT);

  /** Entering an LTE tracking area ({@code TrackingAreaChange/EnterSpecificTrackingArea}). */
  public static final Key<TriggeringCriteria, Trigger<TrackingArea>> ENTER_TRACKING_AREA =
      Key.of(
          "TrackingAreaChange/EnterSpecificTrackingArea",
          TriggerTypes.of(LocationTypes.TRACKING_AREA));

  /** Leaving an LTE tracking area ({@code TrackingAreaChange/ExitSpecificTrackingArea}). */
  public static final Key<TriggeringCriteria, Trigger<TrackingArea>> EXIT_TRACKING_AREA =
      Key.of(
          "TrackingAreaChange/ExitSpecificTrackingArea",
          TriggerTypes.of(LocationTypes.TRACKING_AREA));

  /**
   * The ID of the trigger for any change of 5G tracking area (<code>
   * NR5GTrackingAreaChange/Any5GTrackingAreaChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_NR_TRACKING_AREA_CHANGE =
      Key.of("NR5GTrackingAreaChange/Any5GTrackingAreaChange/@TriggerId", ValueType.TEXT);

  /** Entering a 5G tracking area ({@code NR5GTrackingAreaChange/EnterSpecific5GTrackingArea}). */
  public static final Key<TriggeringCriteria, Trigger<String>> ENTER_NR_TRACKING_AREA =
      Key.of("NR5GTrackingAreaChange/EnterSpecific5GTrackingArea", TriggerTypes.of(ValueType.TEXT));

  /** Leaving a 5G tracking area ({@code NR5GTrackingAreaChange/ExitSpecific5GTrackingArea}). */
  public static final Key<TriggeringCriteria, Trigger<String>> EXIT_NR_TRACKING_AREA =
      Key.of("NR5GTrackingAreaChange/ExitSpecific5GTrackingArea", TriggerTypes.of(ValueType.TEXT));

  /**
   * The ID of the trigger for any change of network (<code>PlmnChange/AnyPlmnChange/&#64;TriggerId
   * </code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_PLMN_CHANGE =
      Key.of("PlmnChange/AnyPlmnChange/@TriggerId", ValueType.TEXT);

  /** Entering a network ({@code PlmnChange/EnterSpecificPlmn}). */
  public static final Key<TriggeringCriteria, Trigger<Plmn>> ENTER_PLMN =
      Key.of("PlmnChange/EnterSpecificPlmn", TriggerTypes.of(TriggerTypes.PLMN));

  /** Leaving a network ({@code PlmnChange/ExitSpecificPlmn}). */
  public static final Key<TriggeringCriteria, Trigger<Plmn>> EXIT_PLMN =
      Key.of("PlmnChange/ExitSpecificPlmn", TriggerTypes.of(TriggerTypes.PLMN));

  /**
   * The ID of the trigger for any change of MBMS service area (<code>
   * MbmsSaChange/AnyMbmsSaChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_MBMS_SERVICE_AREA_CHANGE =
      Key.of("MbmsSaChange/AnyMbmsSaChange/@TriggerId", ValueType.TEXT);

  /** Entering an MBMS service area ({@code MbmsSaChange/EnterSpecificMbmsSa}). */
  public static final Key<TriggeringCriteria, Trigger<Integer>> ENTER_MBMS_SERVICE_AREA =
      Key.of("MbmsSaChange/EnterSpecificMbmsSa", TriggerTypes.of(ValueType.INT));

  /** Leaving an MBMS service area ({@code MbmsSaChange/ExitSpecificMbmsSa}). */
  public static final Key<TriggeringCriteria, Trigger<Integer>> EXIT_MBMS_SERVICE_AREA =
      Key.of("MbmsSaChange/ExitSpecificMbmsSa", TriggerTypes.of(ValueType.INT));

  /**
   * The ID of the trigger for any change of MBSFN area (<code>
   * MbsfnAreaChange/AnyMbsfnAreaChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_MBSFN_AREA_CHANGE =
      Key.of("MbsfnAreaChange/AnyMbsfnAreaChange/@TriggerId", ValueType.TEXT);

  /** Entering an MBSFN area ({@code MbsfnAreaChange/EnterSpecificMbsfnArea}). */
  public static final Key<TriggeringCriteria, Trigger<Integer>> ENTER_MBSFN_AREA =
      Key.of("MbsfnAreaChange/EnterSpecificMbsfnArea", TriggerTypes.of(ValueType.INT));

  /** Leaving an MBSFN area ({@code MbsfnAreaChange/ExitSpecificMbsfnArea}). */
  public static final Key<TriggeringCriteria, Trigger<Integer>> EXIT_MBSFN_AREA =
      Key.of("MbsfnAreaChange/ExitSpecificMbsfnArea", TriggerTypes.of(ValueType.INT));

  /**
   * The ID of the trigger for any change of MBS frequency selection area (<code>
   * NR5GMbsfsaAreaChange/Any5GMbsfsaAreaChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_MBS_AREA_CHANGE =
      Key.of("NR5GMbsfsaAreaChange/Any5GMbsfsaAreaChange/@TriggerId", ValueType.TEXT);

  /**
   * Entering an MBS frequency selection area ({@code
   * NR5GMbsfsaAreaChange/EnterSpecific5GMbsfsaArea}).
   */
  public static final Key<TriggeringCriteria, Trigger<String>> ENTER_MBS_AREA =
      Key.of("NR5GMbsfsaAreaChange/EnterSpecific5GMbsfsaArea", TriggerTypes.of(ValueType.TEXT));

  /**
   * Leaving an MBS frequency selection area ({@code
   * NR5GMbsfsaAreaChange/ExitSpecific5GMbsfsaArea}).
   */
  public static final Key<TriggeringCriteria, Trigger<String>> EXIT_MBS_AREA =
      Key.of("NR5GMbsfsaAreaChange/ExitSpecific5GMbsfsaArea", TriggerTypes.of(ValueType.TEXT));

  /**
   * The ID of the trigger for any change of area on the map (<code>
   * GeographicalAreaChange/AnyAreaChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_AREA_CHANGE =
      Key.of("GeographicalAreaChange/AnyAreaChange/@TriggerId", ValueType.TEXT);

  /**
   * Each shape of each area inside {@link #ANY_AREA_CHANGE} ({@code
   * GeographicalAreaChange/AnyAreaChange/GeographicalArea}). F.3.3 allows it, but no printed schema
   * does, so a validating peer refuses it.
   */
  public static final Key<TriggeringCriteria, Area> ANY_AREA_CHANGE_AREA =
      Key.of("GeographicalAreaChange/AnyAreaChange/GeographicalArea", LocationTypes.AREA);

  /** {@link #ANY_AREA_CHANGE_AREA} by whole areas, which may have both shapes or neither. */
  public static final Key<TriggeringCriteria, Shapes> ANY_AREA_CHANGE_SHAPES =
      Key.of(ANY_AREA_CHANGE_AREA.path(), LocationTypes.SHAPES);

  /**
   * Entering an area on the map ({@code GeographicalAreaChange/EnterSpecificAreaType}). Each shape
   * is a value, so an area with both gives two under one ID, and one with neither gives none.
   */
  public static final Key<TriggeringCriteria, Trigger<Area>> ENTER_AREA =
      Key.of("GeographicalAreaChange/EnterSpecificAreaType", LocationTypes.AREA_TRIGGER);

  /** {@link #ENTER_AREA} by whole areas, which may have both shapes or neither. */
  public static final Key<TriggeringCriteria, Trigger<Shapes>> ENTER_SHAPES =
      Key.of(ENTER_AREA.path(), LocationTypes.SHAPES_TRIGGER);

  /**
   * Leaving an area on the map ({@code GeographicalAreaChange/ExitSpecificAreaType}), with a value
   * for each shape as in {@link #ENTER_AREA}.
   */
  public static final Key<TriggeringCriteria, Trigger<Area>> EXIT_AREA =
      Key.of("GeographicalAreaChange/ExitSpecificAreaType", LocationTypes.AREA_TRIGGER);

  /** {@link #EXIT_AREA} by whole areas, which may have both shapes or neither. */
  public static final Key<TriggeringCriteria, Trigger<Shapes>> EXIT_SHAPES =
      Key.of(EXIT_AREA.path(), LocationTypes.SHAPES_TRIGGER);

  /**
   * The width of the inner border of {@link #ENTER_AREA}, in metres from 0 to 127 ({@code
   * GeographicalAreaChange/EnterSpecificAreaType/GeographicalArea/InnerBorderWidth}).
   */
  public static final Key<TriggeringCriteria, Integer> ENTER_AREA_INNER_BORDER =
      Key.of(
          "GeographicalAreaChange/EnterSpecificAreaType/GeographicalArea/InnerBorderWidth",
          ValueType.INT);

  /**
   * The width of the outer border of {@link #ENTER_AREA}, in metres from 0 to 127 ({@code
   * GeographicalAreaChange/EnterSpecificAreaType/GeographicalArea/OuterBorderWidth}).
   */
  public static final Key<TriggeringCriteria, Integer> ENTER_AREA_OUTER_BORDER =
      Key.of(
          "GeographicalAreaChange/EnterSpecificAreaType/GeographicalArea/OuterBorderWidth",
          ValueType.INT);

  /**
   * The width of the inner border of {@link #EXIT_AREA}, in metres from 0 to 127 ({@code
   * GeographicalAreaChange/ExitSpecificAreaType/GeographicalArea/InnerBorderWidth}).
   */
  public static final Key<TriggeringCriteria, Integer> EXIT_AREA_INNER_BORDER =
      Key.of(
          "GeographicalAreaChange/ExitSpecificAreaType/GeographicalArea/InnerBorderWidth",
          ValueType.INT);

  /**
   * The width of the outer border of {@link #EXIT_AREA}, in metres from 0 to 127 ({@code
   * GeographicalAreaChange/ExitSpecificAreaType/GeographicalArea/OuterBorderWidth}).
   */
  public static final Key<TriggeringCriteria, Integer> EXIT_AREA_OUTER_BORDER =
      Key.of(
          "GeographicalAreaChange/ExitSpecificAreaType/GeographicalArea/OuterBorderWidth",
          ValueType.INT);

  /** The time between reports ({@code PeriodicReport}). */
  public static final Key<TriggeringCriteria, Trigger<Duration>> PERIODIC =
      Key.of("PeriodicReport", TriggerTypes.of(ValueType.SECONDS));

  /** The distance between reports ({@code TravelledDistance}). */
  public static final Key<TriggeringCriteria, Trigger<Integer>> TRAVELLED_METRES =
      Key.of("TravelledDistance", TriggerTypes.of(ValueType.INT));

  /**
   * The ID of the trigger for a switch between LTE and 5G (<code>
   * RatTypeChange/AnyRatTypeChange/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> ANY_RAT_CHANGE =
      Key.of("RatTypeChange/AnyRatTypeChange/@TriggerId", ValueType.TEXT);

  /** The ID of the trigger for logging on (<code>InitialLogOn/&#64;TriggerId</code>). */
  public static final Key<TriggeringCriteria, String> INITIAL_LOG_ON =
      Key.of("McpttSignallingEvent/InitialLogOn/@TriggerId", ValueType.TEXT);

  /**
   * The ID of the trigger for a group call that is no emergency (<code>
   * GroupCallNonEmergency/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> GROUP_CALL =
      Key.of("McpttSignallingEvent/GroupCallNonEmergency/@TriggerId", ValueType.TEXT);

  /**
   * The ID of the trigger for a private call that is no emergency (<code>
   * PrivateCallNonEmergency/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> PRIVATE_CALL =
      Key.of("McpttSignallingEvent/PrivateCallNonEmergency/@TriggerId", ValueType.TEXT);

  /**
   * The ID of the trigger for a new configuration (<code>
   * LocationConfigurationReceived/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> CONFIGURATION_RECEIVED =
      Key.of("McpttSignallingEvent/LocationConfigurationReceived/@TriggerId", ValueType.TEXT);

  /**
   * The ID of the trigger for activating a functional alias (<code>
   * FunctionalAliasActivation/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> FUNCTIONAL_ALIAS_ACTIVATION =
      Key.of("McpttSignallingEvent/FunctionalAliasActivation/@TriggerId", ValueType.TEXT);

  /**
   * The ID of the trigger for deactivating a functional alias (<code>
   * FunctionalAliasDeactivation/&#64;TriggerId</code>).
   */
  public static final Key<TriggeringCriteria, String> FUNCTIONAL_ALIAS_DEACTIVATION =
      Key.of("McpttSignallingEvent/FunctionalAliasDeactivation/@TriggerId", ValueType.TEXT);

  /** The ID of the trigger that combines time and distance (<code>&#64;TriggerId</code>). */
  public static final Key<TriggeringCriteria, String> ADAPTIVE =
      Key.of("AddaptiveTrigger/@TriggerId", ValueType.TEXT);

  /** The least time between adaptive reports; absent means none ({@code MinPeriod}). */
  public static final Key<TriggeringCriteria, Trigger<Duration>> ADAPTIVE_MIN_PERIOD =
      Key.of("AddaptiveTrigger/MinPeriod", TriggerTypes.of(ValueType.SECONDS));

  /**
   * The distance that calls for an adaptive report; absent means that none does ({@code
   * MinDistance}).
   */
  public static final Key<TriggeringCriteria, Integer> ADAPTIVE_MIN_METRES =
      Key.of("AddaptiveTrigger/MinDistance", ValueType.INT);

  /**
   * How long the client must stay that far away; absent means not at all ({@code
   * PersistencePeriod}).
   */
  public static final Key<TriggeringCriteria, Trigger<Duration>> ADAPTIVE_PERSISTENCE =
      Key.of("AddaptiveTrigger/PersistencePeriod", TriggerTypes.of(ValueType.SECONDS));

  /** The further wait before reporting anyway; absent means one second ({@code AdditionalTime}). */
  public static final Key<TriggeringCriteria, Duration> ADAPTIVE_ADDITIONAL_TIME =
      Key.of("AddaptiveTrigger/AdditionalTime", ValueType.SECONDS);

  /** {@link #ADAPTIVE_MIN_PERIOD} while the radio is inactive ({@code RRC_INACTIVE_MinPeriod}). */
  public static final Key<TriggeringCriteria, Trigger<Duration>> INACTIVE_MIN_PERIOD =
      Key.of("AddaptiveTrigger/RRC_INACTIVE_MinPeriod", TriggerTypes.of(ValueType.SECONDS));

  /**
   * {@link #ADAPTIVE_MIN_METRES} while the radio is inactive ({@code RRC_INACTIVE_MinDistance}).
   */
  public static final Key<TriggeringCriteria, Trigger<Integer>> INACTIVE_MIN_METRES =
      Key.of("AddaptiveTrigger/RRC_INACTIVE_MinDistance", TriggerTypes.of(ValueType.INT));

  /**
   * {@link #ADAPTIVE_PERSISTENCE} while the radio is inactive ({@code
   * RRC_INACTIVE_PersistencePeriod}).
   */
  public static final Key<TriggeringCriteria, Trigger<Duration>> INACTIVE_PERSISTENCE =
      Key.of("AddaptiveTrigger/RRC_INACTIVE_PersistencePeriod", TriggerTypes.of(ValueType.SECONDS));

  /**
   * {@link #ADAPTIVE_ADDITIONAL_TIME} while the radio is inactive ({@code
   * RRC_INACTIVE_AdditionalTime}).
   */
  public static final Key<TriggeringCriteria, Trigger<Duration>> INACTIVE_ADDITIONAL_TIME =
      Key.of("AddaptiveTrigger/RRC_INACTIVE_AdditionalTime", TriggerTypes.of(ValueType.SECONDS));

  private Triggers() {}
}
