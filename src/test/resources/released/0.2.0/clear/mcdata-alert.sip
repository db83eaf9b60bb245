MESSAGE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcdata-alert@192.0.2.10
CSeq: 1 MESSAGE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 979

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcdata-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0"><mcdata-Params><mcdata-request-uri type="Normal"><mcdataURI>sip:station-north@fire.example</mcdataURI></mcdata-request-uri><alert-ind type="Normal"><mcdataBoolean>true</mcdataBoolean></alert-ind><mcdata-client-id type="Normal"><mcdataString>urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11</mcdataString></mcdata-client-id></mcdata-Params></mcdatainfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcdata-location-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcdataLocationInfo:1.0"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Normal"><threebytes>13483787</threebytes></longitude><latitude type="Normal"><threebytes>11506271</threebytes></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary--
