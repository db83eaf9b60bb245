INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcvideo-invite@192.0.2.10
CSeq: 1 INVITE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 991

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcvideo-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0"><mcvideo-Params><session-type>prearranged</session-type><mcvideo-request-uri type="Normal"><mcvideoURI>sip:station-north@fire.example</mcvideoURI></mcvideo-request-uri><emergency-ind type="Normal"><mcvideoBoolean>true</mcvideoBoolean></emergency-ind><alert-ind type="Normal"><mcvideoBoolean>false</mcvideoBoolean></alert-ind></mcvideo-Params></mcvideoinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcvideo-location-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcvideoLocationInfo:1.0"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Normal"><threebytes>13483787</threebytes></longitude><latitude type="Normal"><threebytes>11506271</threebytes></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary--
