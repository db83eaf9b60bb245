NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: document-change@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 533

--mcptt-boundary
Content-Type: application/xcap-diff+xml

<xcap-diff xmlns="urn:ietf:params:xml:ns:xcap-diff" xcap-root="https://cms.fire.example/"><document sel="org.3gpp.mcptt.user-profile/users/engine-7/profile.xml" new-etag="b2" previous-etag="a1"/></xcap-diff>
--mcptt-boundary
Content-Type: application/vnd.oma.poc.groups+xml

<group xmlns="urn:oma:xml:poc:list-service"><list-service uri="sip:station-north@fire.example"><list><entry uri="sip:engine-7@fire.example"/></list></list-service></group>
--mcptt-boundary--
