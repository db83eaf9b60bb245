<?xml version="1.0" encoding="UTF-8"?>
<mcpttregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0">
  <mcpttregroup-Params>
    <preconfig-group-id>
      <preconfigured-group>sip:unit-1@fire.example</preconfigured-group>
    </preconfig-group-id>
    <mcptt-regroup-uri>
      <mcptt-regroup-uri>sip:unit-2@fire.example</mcptt-regroup-uri>
    </mcptt-regroup-uri>
    <users-for-regroup>
      <user>sip:unit-3@fire.example</user>
    </users-for-regroup>
    <regroup-action>remove</regroup-action>
  </mcpttregroup-Params>
</mcpttregroup>
