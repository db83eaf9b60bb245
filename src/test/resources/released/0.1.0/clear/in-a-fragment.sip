MESSAGE sip:server@fire.example SIP/2.0
Call-ID: in-a-fragment@fire.example
Content-Type: multipart/mixed;boundary=p
Content-Length: 752

--p
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri><emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind></mcptt-Params></mcpttinfo>

--p
Content-Type: message/sipfrag

SIP/2.0 200 OK
Content-Type: application/vnd.3gpp.mcptt-info+xml

<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri><emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind></mcptt-Params></mcpttinfo>
--p--
