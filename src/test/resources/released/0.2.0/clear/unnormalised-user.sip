INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: unnormalised-user@192.0.2.10
CSeq: 1 INVITE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1080

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><session-type>prearranged</session-type><mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri><emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind><alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind><mcptt-client-id type="Normal"><mcpttString>urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11</mcpttString></mcptt-client-id></mcptt-Params></mcpttinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-location-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Normal"><threebytes>13483787</threebytes></longitude><latitude type="Normal"><threebytes>11506271</threebytes></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary--
