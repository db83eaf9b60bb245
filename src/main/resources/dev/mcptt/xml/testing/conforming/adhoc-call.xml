<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>adhoc</session-type>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
    <anyExt>
      <end-to-end-security>true</end-to-end-security>
      <call-participants-criterias>role=paramedic,district=north</call-participants-criterias>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
