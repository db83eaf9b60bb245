INVITE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-emergency
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: emergency@192.0.2.7
CSeq: 1 INVITE
Resource-Priority: mcpttp.15
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>
Content-Type: multipart/mixed;boundary=part
Content-Length: 1883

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
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:engine-7@fire.example</mcpttURI></mcptt-calling-user-id>
    <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
    <alert-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></alert-ind>
    <mc-org>Brandvæsen Nord</mc-org>
    <mcptt-client-id type="Normal"><mcpttString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcpttString></mcptt-client-id>
    <anyExt>
      <user-requested-priority>15</user-requested-priority>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/vnd.3gpp.mcptt-location-info+xml

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0">
  <Report ReportID="req-41" ReportType="Emergency">
    <CurrentLocation>
      <CurrentCoordinate>
        <longitude type="Normal"><threebytes>13483787</threebytes></longitude>
        <latitude type="Normal"><threebytes>11506271</threebytes></latitude>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Normal"><anyExt><Ncgi>238002011110110000000000010100000000000010</Ncgi></anyExt></CurrentServingNcgi>
        <CL_BearingAndSpeed type="Normal"><BearingAndSpeed>302D004800FFFF</BearingAndSpeed></CL_BearingAndSpeed>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>

--part--
