<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:adhoc-0193@fire.example</mcpttURI></mcptt-request-uri>
    <anyExt>
      <req-type type="Normal"><mcpttString>adhoc-group-call-add-participants-request</mcpttString></req-type>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
