<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>adhoc</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:adhoc-0193@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <emergency-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></emergency-ind>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
    <anyExt>
      <adhoc-grp-emg-alert-grp-ind>true</adhoc-grp-emg-alert-grp-ind>
      <adhoc-emergency-ind>true</adhoc-emergency-ind>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
