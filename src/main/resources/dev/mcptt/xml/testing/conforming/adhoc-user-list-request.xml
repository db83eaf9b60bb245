<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:adhoc-0193@fire.example</mcpttURI></mcptt-request-uri>
    <anyExt>
      <req-type type="Normal"><mcpttString>get-userlist-adhoc-group-call-request</mcpttString></req-type>
      <call-participants-criterias>role=paramedic</call-participants-criterias>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
