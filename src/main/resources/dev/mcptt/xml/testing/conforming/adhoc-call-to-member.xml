<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>adhoc</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:ladder-2@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <mcptt-calling-group-id type="Normal"><mcpttURI>sip:adhoc-0193@fire.example</mcpttURI></mcptt-calling-group-id>
    <anyExt>
      <preconfigured-group-id>sip:adhoc-template@fire.example</preconfigured-group-id>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
