<?xml version="1.0" encoding="UTF-8"?>
<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0">
  <mcdata-Params>
    <request-type>group-sds-session</request-type>
    <mcdata-request-uri type="Normal"><mcdataURI>sip:station-south@fire.example</mcdataURI></mcdata-request-uri>
    <mcdata-client-id type="Normal"><mcdataString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcdataString></mcdata-client-id>
    <anyExt>
      <emergency-ind>true</emergency-ind>
    </anyExt>
  </mcdata-Params>
</mcdatainfo>
