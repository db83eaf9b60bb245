<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" xmlns:mcpttPIFA10="urn:3gpp:ns:mcpttPresInfoFA:1.0" entity="sip:unit-1@fire.example">
  <tuple id="id-2">
    <status>
      <basic>open</basic>
      <mcpttPI10:affiliation group="sip:unit-4@fire.example" client="sip:unit-5@fire.example" status="affiliating" expires="2026-03-01T14:30:07"/>
      <mcpttPIFA10:functionalAlias functionalAliasID="sip:unit-8@fire.example" user="sip:unit-9@fire.example" status="activating" expires="2026-03-01T14:30:11"/>
      <mcpttPI10:functionalAlias functionalAliasID="sip:unit-12@fire.example" expires="2026-03-01T14:30:13"/>
      <mcpttPIFA10:take-over>true</mcpttPIFA10:take-over>
    </status>
    <contact priority="0.75">sip:unit-16@fire.example</contact>
    <note xml:lang="en">note-17</note>
    <timestamp>2026-03-01T14:30:18</timestamp>
  </tuple>
  <note xml:lang="en">note-19</note>
  <mcpttPI10:p-id>p-id-20</mcpttPI10:p-id>
  <mcpttPIFA10:p-id-fa>p-id-fa-21</mcpttPIFA10:p-id-fa>
  <mcpttPI10:groupStatus ModifiedBy="sip:unit-22@fire.example">in-peril</mcpttPI10:groupStatus>
  <mcpttPI10:additionalData groupBroadcastAlias="sip:unit-24@fire.example" groupRegroupAlias="sip:unit-25@fire.example" groupCallOngoing="true"/>
  <mcpttPIFA10:take-over>false</mcpttPIFA10:take-over>
</presence>
