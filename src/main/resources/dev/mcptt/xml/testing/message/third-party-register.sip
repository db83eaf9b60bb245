REGISTER sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.3:5060;branch=z9hG4bK-third-party
Max-Forwards: 70
From: <sip:core.ims.example>;tag=3
To: <sip:radio-7@ims.example>
Call-ID: third-party@192.0.2.3
CSeq: 1 REGISTER
Contact: <sip:core.ims.example>
Expires: 600000
Content-Type: message/sip
Content-Length: 761

REGISTER sip:ims.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-register
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:radio-7@ims.example>
Call-ID: register@192.0.2.7
CSeq: 1 REGISTER
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>;+g.3gpp.mcptt
Expires: 600000
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-Length: 377

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <mcptt-access-token type="Normal"><mcpttString>dGVzdC10b2tlbg.not-a-real-token</mcpttString></mcptt-access-token>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
  </mcptt-Params>
</mcpttinfo>
