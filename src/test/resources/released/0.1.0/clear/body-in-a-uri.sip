MESSAGE sip:server@fire.example SIP/2.0
Call-ID: body-in-a-uri@fire.example
Content-Type: multipart/mixed;boundary=p
Content-Length: 650

--p
Content-Type: application/resource-lists+xml

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list><entry uri="sip:station-north@fire.example?Content-Type=application/vnd.3gpp.mcptt-info+xml&amp;body=%3Cmcpttinfo%20xmlns%3D%22urn%3A3gpp%3Ans%3AmcpttInfo%3A1.0%22%3E%3Cmcptt-Params%3E%3Cmcptt-request-uri%20type%3D%22Normal%22%3E%3CmcpttURI%3Esip%3Astation-north%40fire.example%3C/mcpttURI%3E%3C/mcptt-request-uri%3E%3Cemergency-ind%20type%3D%22Normal%22%3E%3CmcpttBoolean%3Etrue%3C/mcpttBoolean%3E%3C/emergency-ind%3E%3C/mcptt-Params%3E%3C/mcpttinfo%3E"/></list></resource-lists>

--p--
