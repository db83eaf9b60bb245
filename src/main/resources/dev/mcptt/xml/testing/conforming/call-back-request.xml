<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:ladder-2@fire.example</mcpttURI></mcptt-request-uri>
    <anyExt>
      <request-type>private-call-call-back-request</request-type>
      <urgency-ind>high</urgency-ind>
      <time-of-request>2026-03-01T14:30:00</time-of-request>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
