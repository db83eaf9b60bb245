MESSAGE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: regroup@192.0.2.10
CSeq: 1 MESSAGE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 907

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-client-id type="Normal"><mcpttString>urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11</mcpttString></mcptt-client-id></mcptt-Params></mcpttinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-regroup+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0"><mcpttregroup-Params><preconfig-group-id><preconfigured-group>sip:station-north@fire.example</preconfigured-group></preconfig-group-id><mcptt-regroup-uri><mcptt-regroup-uri>sip:regroup-1@fire.example</mcptt-regroup-uri></mcptt-regroup-uri><users-for-regroup><user>sip:engine-7@fire.example</user></users-for-regroup><regroup-action>create</regroup-action></mcpttregroup-Params></mcpttregroup>

--mcptt-boundary--
