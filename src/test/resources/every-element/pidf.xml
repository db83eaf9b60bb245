<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcdataPI10="urn:3gpp:ns:mcdataPresInfo:1.0" xmlns:mcdataPIFA10="urn:3gpp:ns:mcdataPresInfoFA:1.0" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" xmlns:mcpttPIFA10="urn:3gpp:ns:mcpttPresInfoFA:1.0" xmlns:mcvideoPI10="urn:3gpp:ns:mcvideoPresInfo:1.0" xmlns:mcvideoPIFA10="urn:3gpp:ns:mcvideoPresInfoFA:1.0" entity="sip:unit-1@fire.example">
  <tuple id="id-2">
    <status>
      <basic>open</basic>
      <mcpttPI10:affiliation group="sip:unit-4@fire.example" client="sip:unit-5@fire.example" status="affiliating" expires="2026-03-01T14:30:07"/>
      <mcpttPIFA10:functionalAlias functionalAliasID="sip:unit-8@fire.example" user="sip:unit-9@fire.example" status="activating" expires="2026-03-01T14:30:07"/>
      <mcpttPI10:functionalAlias functionalAliasID="sip:unit-12@fire.example" expires="2026-03-01T14:30:07"/>
      <mcpttPIFA10:take-over>true</mcpttPIFA10:take-over>
      <mcvideoPI10:affiliation group="sip:unit-15@fire.example" client="sip:unit-16@fire.example" status="affiliating" expires="2026-03-01T14:30:07"/>
      <mcvideoPIFA10:functionalAlias functionalAliasID="sip:unit-19@fire.example" user="sip:unit-20@fire.example" status="activating" expires="2026-03-01T14:30:07"/>
      <mcvideoPI10:functionalAlias functionalAliasID="sip:unit-23@fire.example" expires="2026-03-01T14:30:07"/>
      <mcvideoPIFA10:take-over>true</mcvideoPIFA10:take-over>
      <mcdataPI10:affiliation group="sip:unit-26@fire.example" client="sip:unit-27@fire.example" status="affiliating" expires="2026-03-01T14:30:07"/>
      <mcdataPIFA10:functionalAlias functionalAliasID="sip:unit-30@fire.example" user="sip:unit-31@fire.example" status="activating" expires="2026-03-01T14:30:07"/>
      <mcdataPI10:functionalAlias functionalAliasID="sip:unit-34@fire.example" expires="2026-03-01T14:30:07"/>
      <mcdataPIFA10:take-over>true</mcdataPIFA10:take-over>
    </status>
    <contact priority="0.75">sip:unit-38@fire.example</contact>
    <note xml:lang="en">note-39</note>
    <timestamp>2026-03-01T14:30:07</timestamp>
  </tuple>
  <note xml:lang="en">note-41</note>
  <mcpttPI10:p-id>p-id-42</mcpttPI10:p-id>
  <mcpttPIFA10:p-id-fa>p-id-fa-43</mcpttPIFA10:p-id-fa>
  <mcpttPI10:groupStatus ModifiedBy="sip:unit-44@fire.example">in-peril</mcpttPI10:groupStatus>
  <mcpttPI10:additionalData groupBroadcastAlias="sip:unit-46@fire.example" groupRegroupAlias="sip:unit-47@fire.example" groupCallOngoing="true"/>
  <mcpttPIFA10:take-over>true</mcpttPIFA10:take-over>
  <mcvideoPI10:p-id>p-id-50</mcvideoPI10:p-id>
  <mcvideoPIFA10:p-id-fa>p-id-fa-51</mcvideoPIFA10:p-id-fa>
  <mcvideoPI10:groupStatus ModifiedBy="sip:unit-52@fire.example">in-peril</mcvideoPI10:groupStatus>
  <mcvideoPI10:additionalData groupBroadcastAlias="sip:unit-54@fire.example" groupRegroupAlias="sip:unit-55@fire.example" groupCallOngoing="true"/>
  <mcvideoPIFA10:take-over>true</mcvideoPIFA10:take-over>
  <mcdataPI10:p-id>p-id-58</mcdataPI10:p-id>
  <mcdataPIFA10:p-id-fa>p-id-fa-59</mcdataPIFA10:p-id-fa>
  <mcdataPI10:groupStatus ModifiedBy="sip:unit-60@fire.example">in-peril</mcdataPI10:groupStatus>
  <mcdataPI10:additionalData groupBroadcastAlias="sip:unit-62@fire.example" groupRegroupAlias="sip:unit-63@fire.example" groupCallOngoing="true"/>
  <mcdataPIFA10:take-over>true</mcdataPIFA10:take-over>
</presence>
