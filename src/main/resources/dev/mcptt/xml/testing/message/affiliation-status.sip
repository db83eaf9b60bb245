NOTIFY sip:radio-7@192.0.2.7:5060 SIP/2.0
Via: SIP/2.0/TCP 192.0.2.1:5060;branch=z9hG4bK-affiliations
Max-Forwards: 70
From: <sip:mcptt@fire.example>;tag=1
To: <sip:radio-7@ims.example>;tag=7
Call-ID: affiliations@192.0.2.1
CSeq: 1 NOTIFY
Contact: <sip:mcptt@192.0.2.1:5060;transport=tcp>
Subscription-State: active;expires=3600
Event: presence
Content-Type: application/pidf+xml
Content-Length: 537

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:engine-7@fire.example">
  <tuple id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <status>
      <mcpttPI10:affiliation group="sip:station-north@fire.example" status="affiliated" expires="2026-03-02T14:30:00Z"/>
      <mcpttPI10:affiliation group="sip:station-south@fire.example" status="affiliating"/>
    </status>
  </tuple>
  <mcpttPI10:p-id>publish-8</mcpttPI10:p-id>
</presence>
