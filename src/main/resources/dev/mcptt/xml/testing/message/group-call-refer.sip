REFER sip:session-7@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-refer
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:session-7@fire.example>
Call-ID: refer@192.0.2.7
CSeq: 1 REFER
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>
Refer-To: <cid:targets@192.0.2.7>
Refer-Sub: false
Supported: norefersub
Require: multiple-refer
Target-Dialog: session@192.0.2.7;local-tag=6;remote-tag=9
Content-ID: <targets@192.0.2.7>
Content-Disposition: recipient-list
Content-Type: application/resource-lists+xml
Content-Length: 577

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">
  <list>
    <entry uri="sip:station-north@fire.example?Content-Type=application%2Fvnd.3gpp.mcptt-info%2Bxml&amp;body=%3Cmcpttinfo%20xmlns%3D%22urn%3A3gpp%3Ans%3AmcpttInfo%3A1.0%22%3E%3Cmcptt-Params%3E%3Csession-type%3Eprearranged%3C%2Fsession-type%3E%3Cmcptt-client-id%20type%3D%22Normal%22%3E%3CmcpttString%3Eurn%3Auuid%3A6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31%3C%2FmcpttString%3E%3C%2Fmcptt-client-id%3E%3C%2Fmcptt-Params%3E%3C%2Fmcpttinfo%3E"/>
  </list>
</resource-lists>
