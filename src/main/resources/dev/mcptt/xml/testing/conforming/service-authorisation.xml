<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-access-token type="Normal"><mcpttString>dGVzdC10b2tlbg.not-a-real-token</mcpttString></mcptt-access-token>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
  </mcptt-Params>
</mcpttinfo>
