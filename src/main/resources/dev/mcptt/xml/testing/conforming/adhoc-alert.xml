<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:adhoc-0193@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
    <anyExt>
      <adhoc-alert-ind>true</adhoc-alert-ind>
      <adhoc-additional-information>Gas leak, keep 200 m away</adhoc-additional-information>
      <adhoc-alert-participant-list>
        <entry>
          <uri-entry>sip:ladder-2@fire.example</uri-entry>
          <display-name>Ladder 2</display-name>
        </entry>
        <entry>
          <uri-entry>sip:rescue-4@fire.example</uri-entry>
        </entry>
      </adhoc-alert-participant-list>
      <adhoc-alert-participant-not-ack-list>
        <entry>
          <uri-entry>sip:rescue-4@fire.example</uri-entry>
        </entry>
      </adhoc-alert-participant-not-ack-list>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
