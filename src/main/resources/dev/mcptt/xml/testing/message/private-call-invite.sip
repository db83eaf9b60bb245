INVITE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-private
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: private@192.0.2.7
CSeq: 1 INVITE
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>
Content-Type: multipart/mixed;boundary=part
Content-Length: 1011

--part
Content-Type: application/sdp

v=0
o=- 7 7 IN IP4 192.0.2.7
s=-
c=IN IP4 192.0.2.7
t=0 0
m=audio 49170 RTP/AVP 99
a=rtpmap:99 AMR-WB/16000
m=application 49172 udp MCPTT

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>private</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:ladder-2@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/resource-lists+xml
Content-Disposition: recipient-list

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:cp="urn:ietf:params:xml:ns:copycontrol">
  <list>
    <entry uri="sip:ladder-2@fire.example" cp:copyControl="to"/>
  </list>
</resource-lists>

--part--
