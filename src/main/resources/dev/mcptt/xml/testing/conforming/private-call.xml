<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>private</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:ladder-2@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
  </mcptt-Params>
</mcpttinfo>
