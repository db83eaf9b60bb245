NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcptt-group-status@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: application/pidf+xml
Content-Length: 537

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" xmlns:mcpttPIFA10="urn:3gpp:ns:mcpttPresInfoFA:1.0" entity="sip:station-north@fire.example"><tuple id="sip:engine-7@fire.example"><status><mcpttPI10:affiliation client="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"/><mcpttPIFA10:functionalAlias user="sip:engine-7@fire.example"/></status></tuple><mcpttPI10:groupStatus ModifiedBy="sip:engine-7@fire.example">emergency</mcpttPI10:groupStatus></presence>
