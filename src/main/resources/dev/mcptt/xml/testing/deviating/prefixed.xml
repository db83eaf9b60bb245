<?xml version="1.0" encoding="UTF-8"?>
<m:mcpttinfo xmlns:m="urn:3gpp:ns:mcpttInfo:1.0">
  <m:mcptt-Params>
    <m:session-type>prearranged</m:session-type>
    <m:mcptt-request-uri type="Normal"><m:mcpttURI>sip:station-north@fire.example</m:mcpttURI></m:mcptt-request-uri>
    <m:mcptt-calling-user-id type="Normal"><m:mcpttURI>sip:engine-7@fire.example</m:mcpttURI></m:mcptt-calling-user-id>
    <m:emergency-ind type="Normal"><m:mcpttBoolean>true</m:mcpttBoolean></m:emergency-ind>
    <m:alert-ind type="Normal"><m:mcpttBoolean>true</m:mcpttBoolean></m:alert-ind>
    <m:mc-org>Brandvæsen Nord</m:mc-org>
    <m:mcptt-client-id type="Normal"><m:mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</m:mcpttString></m:mcptt-client-id>
    <m:anyExt>
      <m:user-requested-priority>15</m:user-requested-priority>
    </m:anyExt>
  </m:mcptt-Params>
</m:mcpttinfo>
