PUBLISH sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-settings
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: settings@192.0.2.7
CSeq: 1 PUBLISH
Event: poc-settings
Content-Type: multipart/mixed;boundary=part
Content-Length: 977

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-access-token type="Normal"><mcpttString>dGVzdC10b2tlbg.not-a-real-token</mcpttString></mcptt-access-token><mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id></mcptt-Params></mcpttinfo>

--part
Content-Type: application/poc-settings+xml

<?xml version="1.0" encoding="UTF-8"?>
<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcs10Set="urn:3gpp:mcsSettings:1.0"><entity id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31"><am-settings><answer-mode>automatic</answer-mode></am-settings><mcs10Set:selected-user-profile-index><mcs10Set:user-profile-index>1</mcs10Set:user-profile-index></mcs10Set:selected-user-profile-index><mcs10Set:multiplex-support>false</mcs10Set:multiplex-support></entity></poc-settings>

--part--
