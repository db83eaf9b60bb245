<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>private</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:rescue-4@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <anyExt>
      <call-forwarding-ind>true</call-forwarding-ind>
      <forwarding-other-list>
        <entry>
          <uri-entry>sip:ladder-2@fire.example</uri-entry>
        </entry>
      </forwarding-other-list>
      <forwarding-sequence-number>1</forwarding-sequence-number>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
