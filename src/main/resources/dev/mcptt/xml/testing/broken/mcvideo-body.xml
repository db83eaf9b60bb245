<?xml version="1.0" encoding="UTF-8"?>
<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0">
  <mcptt-Params>
    <session-type>chat</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:station-south@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
  </mcptt-Params>
</mcvideoinfo>
