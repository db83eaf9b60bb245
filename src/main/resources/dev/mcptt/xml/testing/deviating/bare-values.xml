<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri>sip:station-north@fire.example</mcptt-request-uri>
    <mcptt-calling-user-id>sip:engine-7@fire.example</mcptt-calling-user-id>
    <emergency-ind>true</emergency-ind>
    <alert-ind>true</alert-ind>
    <mc-org>Brandvæsen Nord</mc-org>
    <mcptt-client-id>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcptt-client-id>
    <anyExt>
      <user-requested-priority>15</user-requested-priority>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
