<?xml version="1.0" encoding="UTF-8"?>
<mcpttregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0">
  <mcpttregroup-Params>
    <preconfig-group-id>
      <preconfigured-group>sip:unit-1@fire.example</preconfigured-group>
    </preconfig-group-id>
    <mcptt-regroup-uri>
      <mcptt-regroup-uri>sip:unit-2@fire.example</mcptt-regroup-uri>
    </mcptt-regroup-uri>
    <groups-for-regroup>
      <group>sip:unit-3@fire.example</group>
    </groups-for-regroup>
    <regroup-action>create</regroup-action>
  </mcpttregroup-Params>
</mcpttregroup>
