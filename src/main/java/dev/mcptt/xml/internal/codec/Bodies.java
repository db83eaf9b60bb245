package dev.mcptt.xml.internal.codec;

import dev.mcptt.xml.affiliation.AffiliationCommand;
import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.bind.affiliation.CommandListDocument;
import dev.mcptt.xml.bind.floor.FloorRequestDocument;
import dev.mcptt.xml.bind.info.InfoDocument;
import dev.mcptt.xml.bind.lists.ResourceListsDocument;
import dev.mcptt.xml.bind.location.LocationDocument;
import dev.mcptt.xml.bind.mbms.MbmsDocument;
import dev.mcptt.xml.bind.mbs.MbsDocument;
import dev.mcptt.xml.bind.pidf.PresenceDocument;
import dev.mcptt.xml.bind.poc.PocSettingsDocument;
import dev.mcptt.xml.bind.regroup.RegroupDocument;
import dev.mcptt.xml.bind.signed.SignaturesDocument;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.body.BodyKind;
import dev.mcptt.xml.floor.FloorRequest;
import dev.mcptt.xml.info.McpttInfo;
import dev.mcptt.xml.lists.ResourceLists;
import dev.mcptt.xml.location.LocationInfo;
import dev.mcptt.xml.mbms.MbmsUsageInfo;
import dev.mcptt.xml.mbs.MbsUsageInfo;
import dev.mcptt.xml.pidf.Presence;
import dev.mcptt.xml.poc.PocSettings;
import dev.mcptt.xml.regroup.Regroup;
import dev.mcptt.xml.signed.Signatures;

/** Connects each kind to its classes. Switches, so that only the kinds in use are loaded. */
public final class Bodies {
  private Bodies() {}

  static Class<? extends BoundElement> boundClass(BodyKind kind) {
    return switch (kind) {
      case MCPTT_INFO -> InfoDocument.class;
      case POC_SETTINGS -> PocSettingsDocument.class;
      case LOCATION_INFO -> LocationDocument.class;
      case MBMS_USAGE_INFO -> MbmsDocument.class;
      case MBS_USAGE_INFO -> MbsDocument.class;
      case AFFILIATION_COMMAND -> CommandListDocument.class;
      case FLOOR_REQUEST -> FloorRequestDocument.class;
      case REGROUP -> RegroupDocument.class;
      case SIGNED -> SignaturesDocument.class;
      case PIDF -> PresenceDocument.class;
      case RESOURCE_LISTS -> ResourceListsDocument.class;
    };
  }

  public static Class<? extends Body> facadeClass(BodyKind kind) {
    return switch (kind) {
      case MCPTT_INFO -> McpttInfo.class;
      case POC_SETTINGS -> PocSettings.class;
      case LOCATION_INFO -> LocationInfo.class;
      case MBMS_USAGE_INFO -> MbmsUsageInfo.class;
      case MBS_USAGE_INFO -> MbsUsageInfo.class;
      case AFFILIATION_COMMAND -> AffiliationCommand.class;
      case FLOOR_REQUEST -> FloorRequest.class;
      case REGROUP -> Regroup.class;
      case SIGNED -> Signatures.class;
      case PIDF -> Presence.class;
      case RESOURCE_LISTS -> ResourceLists.class;
    };
  }

  static Body wrap(BodyKind kind, BoundElement root) {
    return switch (kind) {
      case MCPTT_INFO -> McpttInfo.of((InfoDocument) root);
      case POC_SETTINGS -> PocSettings.of((PocSettingsDocument) root);
      case LOCATION_INFO -> LocationInfo.of((LocationDocument) root);
      case MBMS_USAGE_INFO -> MbmsUsageInfo.of((MbmsDocument) root);
      case MBS_USAGE_INFO -> MbsUsageInfo.of((MbsDocument) root);
      case AFFILIATION_COMMAND -> AffiliationCommand.of((CommandListDocument) root);
      case FLOOR_REQUEST -> FloorRequest.of((FloorRequestDocument) root);
      case REGROUP -> Regroup.of((RegroupDocument) root);
      case SIGNED -> Signatures.of((SignaturesDocument) root);
      case PIDF -> Presence.of((PresenceDocument) root);
      case RESOURCE_LISTS -> ResourceLists.of((ResourceListsDocument) root);
    };
  }
}
