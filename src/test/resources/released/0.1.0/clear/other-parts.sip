MESSAGE sip:server@fire.example SIP/2.0
Call-ID: other-parts@fire.example
Content-Type: multipart/mixed;boundary=p
Content-Length: 1734

--p
Content-Type: application/vnd.3gpp.mcptt-info+xml

<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri><emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind></mcptt-Params></mcpttinfo>
--p
Content-Type: application/vnd.3gpp.mcvideo-info+xml

<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0"><mcvideo-Params><mcvideo-request-uri type="Normal"><mcvideoURI>sip:cameras@fire.example</mcvideoURI></mcvideo-request-uri></mcvideo-Params></mcvideoinfo>
--p
Content-Type: application/vnd.3gpp.mcdata-info+xml

<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0"><mcdata-Params><request-type>group-sds</request-type></mcdata-Params></mcdatainfo>
--p
Content-Type: application/conference-info+xml

<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="sip:station-north@fire.example" version="1"><users><user entity="sip:engine-7@fire.example"/></users></conference-info>
--p
Content-Type: application/simple-filter+xml

<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter"><filter id="1"/></filter-set>
--p
Content-Type: application/vnd.3gpp.mcvideo-affiliation-command+xml

<command-list xmlns="urn:3gpp:ns:affiliationCommand:1.0"><affiliate><group>sip:cameras@fire.example</group></affiliate></command-list>
--p
Content-Type: application/vendor+xml
Content-Transfer-Encoding: base64

PHJhZGlvPjc8L3JhZGlvPg==
--p
Content-Type: message/cpim

From: <sip:engine-7@fire.example>

Content-Type: message/imdn+xml

<imdn/>
--p
Content-Type: message/sipfrag

SIP/2.0 200 OK

--p
Content-Type: application/vnd.3gpp.mcdata-payload

on scene
--p--
