<?xml version="1.0" encoding="UTF-8"?>
<!-- The bodies of MCVideo and MCData that are MCPTT's under other names. The build makes a schema and a
     facade of each. docs/architecture.md explains the format. -->
<siblings>
  <shape id="location-info">
    <!-- TS 24.379 has gained most of these since the versions of TS 24.281 and TS 24.282 that were compared. -->
    <lacking>
      AddaptiveTrigger AnyMbsfnAreaChange CL_5GMbsfsaArea CL_BearingAndSpeed CL_NeighbouringNcgi CurrentServingNcgi
      EnterSpecificNRCell ExitSpecificNRCell FunctionalAlias FunctionalAliasActivation FunctionalAliasDeactivation
      InnerBorderWidth LocationFilter NR5GMbsfsaArea NR5GMbsfsaAreaChange NR5GMbsfsaAreaId NR5GTrackingAreaChange Ncgi
      NeighbouringNcgi OuterBorderWidth R_BearingAndSpeed ServingNcgi mcptt-reporting-uri refresh
    </lacking>
    <sibling id="mcvideo-location-info" facade="McvideoLocationInfo" annex="TS 24.281 F.3" prefix="mcvideoloc"
        namespace="urn:3gpp:ns:mcvideoLocationInfo:1.0" otherMediaType="application/vnd.3gpp.location-info+xml">
      <rename from="McpttSignallingEvent" to="McvideoSignallingEvent"/>
    </sibling>
    <sibling id="mcdata-location-info" facade="McdataLocationInfo" annex="TS 24.282 D.4" prefix="mcdataloc"
        namespace="urn:3gpp:ns:mcdataLocationInfo:1.0" otherMediaType="application/vnd.3gpp.location-info+xml">
      <rename from="McpttSignallingEvent" to="McdataSignallingEvent"/>
    </sibling>
  </shape>

  <shape id="mbms-usage-info">
    <lacking>mbms-reception-quality</lacking>
    <sibling id="mcvideo-mbms-usage-info" facade="McvideoMbmsUsageInfo" annex="TS 24.281 F.2" prefix="mcvideombms"
        namespace="urn:3gpp:ns:mcvideoMbmsUsage:1.0" otherMediaType="application/vnd.3gpp.mbms-usage-info+xml">
      <rename from="mcptt-mbms-usage-info" to="mcvideo-mbms-usage-info"/>
      <rename from="mcptt-mbms-rohc" to="mcvid-mbms-rohc" alias="mcvideo-mbms-rohc"/>
    </sibling>
    <sibling id="mcdata-mbms-usage-info" facade="McdataMbmsUsageInfo" annex="TS 24.282 D.5" prefix="mcdatambms"
        namespace="urn:3gpp:ns:mcdataMbmsUsage:1.0" otherMediaType="application/vnd.3gpp.mbms-usage-info+xml">
      <rename from="mcptt-mbms-usage-info" to="mcdata-mbms-usage-info"/>
      <rename from="mcptt-mbms-rohc" to="mcdata-mbms-rohc"/>
    </sibling>
  </shape>

  <shape id="mbs-usage-info">
    <lacking>mbs-reception-quality</lacking>
    <sibling id="mcvideo-mbs-usage-info" facade="McvideoMbsUsageInfo" annex="TS 24.281 F.2A" prefix="mcvideombs"
        namespace="urn:3gpp:ns:mcvideoMbsUsage:1.0">
      <rename from="mcptt-mbs-usage-info" to="mcvideo-mbs-usage-info"/>
      <rename from="mcptt-mbs-rohc" to="mcvideo-mbs-rohc"/>
    </sibling>
    <!-- The annex prints mvdata throughout, and the procedures have mcdata. -->
    <sibling id="mcdata-mbs-usage-info" facade="McdataMbsUsageInfo" annex="TS 24.282 D.8" prefix="mvdatambs"
        namespace="urn:3gpp:ns:mvdataMbsUsage:1.0" otherNamespace="urn:3gpp:ns:mcdataMbsUsage:1.0"
        mediaType="application/vnd.3gpp.mvdata-mbs-usage-info+xml" otherMediaType="application/vnd.3gpp.mcdata-mbs-usage-info+xml">
      <rename from="mcptt-mbs-usage-info" to="mvdata-mbs-usage-info" alias="mcdata-mbs-usage-info"/>
      <rename from="mcptt-mbs-rohc" to="mvdata-mbs-rohc" alias="mcdata-mbs-rohc"/>
    </sibling>
  </shape>

  <shape id="affiliation-command">
    <sibling id="mcvideo-affiliation-command" facade="McvideoAffiliationCommand" annex="TS 24.281 F.4" prefix="mcvideoaff"/>
    <sibling id="mcdata-affiliation-command" facade="McdataAffiliationCommand" annex="TS 24.282 D.3" prefix="mcdataaff"/>
  </shape>

  <shape id="regroup">
    <sibling id="mcvideo-regroup" facade="McvideoRegroup" annex="TS 24.281 F.6" prefix="mcvideorgrp">
      <rename from="mcpttregroup" to="mcvideoregroup"/>
      <rename from="mcpttregroup-Params" to="mcvideoregroup-Params"/>
      <rename from="mcptt-regroup-uri" to="mcvideo-regroup-uri"/>
    </sibling>
    <sibling id="mcdata-regroup" facade="McdataRegroup" annex="TS 24.282 D.6" prefix="mcdatargrp">
      <rename from="mcpttregroup" to="mcdataregroup"/>
      <rename from="mcpttregroup-Params" to="mcdataregroup-Params"/>
      <rename from="mcptt-regroup-uri" to="mcdata-regroup-uri"/>
    </sibling>
  </shape>

  <shape id="floor-request">
    <lacking>floor-type</lacking>
    <sibling id="mcvideo-transmission-request" facade="TransmissionRequest" annex="TS 24.281 F.5" prefix="mcvideotransmission"
        namespace="urn:3gpp:ns:transmissionRequest:1.0" otherMediaType="application/vnd.3gpp.transmission-request+xml">
      <rename from="mcptt-floor-request" to="transmission-request"/>
      <rename from="floor-priority" to="transmission-priority"/>
      <rename from="floor-indicator" to="transmission-indicator"/>
      <rename from="floor-participant-reference" to="transmission-participant-reference"/>
    </sibling>
  </shape>
</siblings>
