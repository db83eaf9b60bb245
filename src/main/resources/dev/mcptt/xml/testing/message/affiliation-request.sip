PUBLISH sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-affiliate
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: affiliate@192.0.2.7
CSeq: 1 PUBLISH
Event: presence
Expires: 4294967295
Content-Type: multipart/mixed;boundary=part
Content-Length: 833

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-request-uri>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/pidf+xml

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:engine-7@fire.example">
  <tuple id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <status>
      <mcpttPI10:affiliation group="sip:station-north@fire.example"/>
      <mcpttPI10:affiliation group="sip:station-south@fire.example"/>
    </status>
  </tuple>
  <mcpttPI10:p-id>publish-8</mcpttPI10:p-id>
</presence>

--part--
