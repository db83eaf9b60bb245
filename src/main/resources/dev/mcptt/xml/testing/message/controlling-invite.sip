INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.1:5060;branch=z9hG4bK-to-member
Max-Forwards: 70
From: <sip:controlling@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: to-member@192.0.2.1
CSeq: 1 INVITE
Resource-Priority: mcpttp.15
P-Asserted-Identity: <sip:controlling@fire.example>
Contact: <sip:call-41@192.0.2.1:5060;transport=tcp>;isfocus
Content-Type: multipart/mixed;boundary=part
Content-Length: 934

--part
Content-Type: application/sdp

v=0
o=- 7 7 IN IP4 192.0.2.1
s=-
c=IN IP4 192.0.2.1
t=0 0
m=audio 49170 RTP/AVP 99
a=rtpmap:99 AMR-WB/16000
m=application 49172 udp MCPTT

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:ladder-2@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <mcptt-calling-group-id type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-calling-group-id>
    <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
    <alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind>
  </mcptt-Params>
</mcpttinfo>

--part--
