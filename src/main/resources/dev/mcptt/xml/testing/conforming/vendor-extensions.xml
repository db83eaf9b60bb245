<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:acme="urn:example:acme">
  <mcptt-Params>
    <session-type>chat</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:station-south@fire.example</mcpttURI></mcptt-request-uri>
    <acme:radio band="28">
      <acme:battery>64</acme:battery>
    </acme:radio>
    <anyExt>
      <acme:rssi>-87</acme:rssi>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
