PUBLISH sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcvideo-affiliation@192.0.2.10
CSeq: 1 PUBLISH
Content-Type: application/pidf+xml
Content-Length: 332

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcvideoPI10="urn:3gpp:ns:mcvideoPresInfo:1.0" entity="sip:engine-7@fire.example"><tuple id="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"><status><mcvideoPI10:affiliation group="sip:station-north@fire.example"/></status></tuple></presence>
