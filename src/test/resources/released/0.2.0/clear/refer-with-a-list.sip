REFER sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: refer-with-a-list@192.0.2.10
CSeq: 1 REFER
Content-Type: application/resource-lists+xml
Content-Length: 1678

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list><entry uri="sip:station-north@fire.example?Resource-Priority=mcpttp.15&amp;Content-Type=multipart/mixed%3Bboundary%3Dmcptt-boundary&amp;body=--mcptt-boundary%0D%0AContent-Type:%20application/vnd.3gpp.mcptt-info+xml%0D%0A%0D%0A%3C%3Fxml%20version%3D%221.0%22%20encoding%3D%22UTF-8%22%3F%3E%0A%3Cmcpttinfo%20xmlns%3D%22urn:3gpp:ns:mcpttInfo:1.0%22%3E%3Cmcptt-Params%3E%3Csession-type%3Eprearranged%3C/session-type%3E%3Cmcptt-request-uri%20type%3D%22Normal%22%3E%3CmcpttURI%3Esip:station-north%40fire.example%3C/mcpttURI%3E%3C/mcptt-request-uri%3E%3Cemergency-ind%20type%3D%22Normal%22%3E%3CmcpttBoolean%3Etrue%3C/mcpttBoolean%3E%3C/emergency-ind%3E%3Calert-ind%20type%3D%22Normal%22%3E%3CmcpttBoolean%3Efalse%3C/mcpttBoolean%3E%3C/alert-ind%3E%3Cmcptt-client-id%20type%3D%22Normal%22%3E%3CmcpttString%3Eurn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11%3C/mcpttString%3E%3C/mcptt-client-id%3E%3C/mcptt-Params%3E%3C/mcpttinfo%3E%0A%0D%0A--mcptt-boundary%0D%0AContent-Type:%20application/vnd.3gpp.mcptt-location-info+xml%0D%0A%0D%0A%3C%3Fxml%20version%3D%221.0%22%20encoding%3D%22UTF-8%22%3F%3E%0A%3Clocation-info%20xmlns%3D%22urn:3gpp:ns:mcpttLocationInfo:1.0%22%3E%3CReport%20ReportType%3D%22Emergency%22%3E%3CCurrentLocation%3E%3CCurrentCoordinate%3E%3Clongitude%20type%3D%22Normal%22%3E%3Cthreebytes%3E13483787%3C/threebytes%3E%3C/longitude%3E%3Clatitude%20type%3D%22Normal%22%3E%3Cthreebytes%3E11506271%3C/threebytes%3E%3C/latitude%3E%3C/CurrentCoordinate%3E%3C/CurrentLocation%3E%3C/Report%3E%3C/location-info%3E%0A%0D%0A--mcptt-boundary--%0D%0A"/></list></resource-lists>
