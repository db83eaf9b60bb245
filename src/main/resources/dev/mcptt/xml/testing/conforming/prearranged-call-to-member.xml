<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:ladder-2@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <mcptt-calling-group-id type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-calling-group-id>
    <anyExt>
      <functional-alias-URI type="Normal"><mcpttURI>sip:incident-commander@fire.example</mcpttURI></functional-alias-URI>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
