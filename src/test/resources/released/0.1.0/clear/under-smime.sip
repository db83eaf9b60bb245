MESSAGE sip:server@fire.example SIP/2.0
Call-ID: under-smime@fire.example
Content-Type: multipart/signed;boundary=p
Content-Length: 431

--p
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri><emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind></mcptt-Params></mcpttinfo>

--p
Content-Type: application/pkcs7-signature

MAA=
--p--
