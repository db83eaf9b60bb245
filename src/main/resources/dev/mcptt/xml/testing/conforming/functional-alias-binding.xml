<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
    <anyExt>
      <request-type>fa-group-binding-req</request-type>
      <binding-ind>true</binding-ind>
      <binding-fa-uri>sip:incident-commander@fire.example</binding-fa-uri>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
