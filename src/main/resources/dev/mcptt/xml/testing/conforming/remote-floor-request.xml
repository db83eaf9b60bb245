<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri>
    <anyExt>
      <req-type type="Normal"><mcpttString>emergency-remote-floor-request-trigger</mcpttString></req-type>
      <functional-alias-URI type="Normal"><mcpttURI>sip:incident-commander@fire.example</mcpttURI></functional-alias-URI>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
