NOTIFY sip:radio-7@192.0.2.7:5060 SIP/2.0
Via: SIP/2.0/TCP 192.0.2.1:5060;branch=z9hG4bK-conference
Max-Forwards: 70
From: <sip:mcptt@fire.example>;tag=1
To: <sip:radio-7@ims.example>;tag=7
Call-ID: conference@192.0.2.1
CSeq: 1 NOTIFY
Contact: <sip:mcptt@192.0.2.1:5060;transport=tcp>
Subscription-State: active;expires=3600
Event: conference
Content-Type: multipart/mixed;boundary=part
Content-Length: 1188

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-group-id type="Normal"><mcpttURI>sip:station-south@fire.example</mcpttURI></mcptt-calling-group-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/conference-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" xmlns:mcpttCI10="urn:3gpp:ns:mcpttConfInfo:1.0" entity="sip:station-south@fire.example" state="full" version="1">
  <conference-description/>
  <users state="full">
    <user entity="sip:engine-7@fire.example">
      <endpoint entity="sip:192.0.2.7">
        <status>connected</status>
        <mcpttCI10:functional-alias>sip:incident-commander@fire.example</mcpttCI10:functional-alias>
      </endpoint>
    </user>
    <user entity="sip:ladder-2@fire.example">
      <endpoint entity="sip:192.0.2.2">
        <status>alerting</status>
      </endpoint>
    </user>
  </users>
</conference-info>

--part--
