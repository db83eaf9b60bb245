<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-request-uri>
    <anyExt>
      <request-type>forward-private-call-request</request-type>
      <forwarding-reason>no-answer</forwarding-reason>
      <forwarded-by-mcptt-id>sip:ladder-2@fire.example</forwarded-by-mcptt-id>
      <forwarding-target-id>sip:rescue-4@fire.example</forwarding-target-id>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
