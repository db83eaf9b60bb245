NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: conference-state@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: application/conference-info+xml
Content-Length: 343

<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="sip:station-north@fire.example" state="full" version="1"><users state="full"><user entity="sip:engine-7@fire.example"><endpoint entity="sip:engine-7@192.0.2.10"><status>connected</status></endpoint></user></users></conference-info>
