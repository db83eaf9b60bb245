<?xml version="1.0" encoding="UTF-8"?>
<mcpttregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0">
  <mcpttregroup-Params>
    <preconfig-group-id>
      <preconfigured-group>sip:regroup-template@fire.example</preconfigured-group>
    </preconfig-group-id>
    <mcptt-regroup-uri>
      <mcptt-regroup-uri>sip:regroup-12@fire.example</mcptt-regroup-uri>
    </mcptt-regroup-uri>
    <groups-for-regroup>
      <group>sip:station-north@fire.example</group>
      <group>sip:station-south@fire.example</group>
    </groups-for-regroup>
    <users-for-regroup><user>sip:rescue-4@fire.example</user></users-for-regroup>
    <regroup-action>create</regroup-action>
  </mcpttregroup-Params>
</mcpttregroup>
