<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>first-to-answer</session-type>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <anyExt>
      <call-to-functional-alias-ind>true</call-to-functional-alias-ind>
      <called-functional-alias-URI type="Normal"><mcpttURI>sip:incident-commander@fire.example</mcpttURI></called-functional-alias-URI>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
