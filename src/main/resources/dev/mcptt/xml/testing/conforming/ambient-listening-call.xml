<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>ambient-listening</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:dispatch@fire.example</mcpttURI></mcptt-calling-user-id>
    <anyExt>
      <ambient-listening-type>remote-init</ambient-listening-type>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
