NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: conference-state@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1457

--mcptt-boundary
Content-Type: application/conference-info+xml
Content-ID: <4e798ec8-d3f7-4a6b-9b81-1545702ebe14@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="sip:station-north@fire.example" state="full" version="1"><users state="full"><user entity="sip:GtN04ZLaiNX2qZiXHTcMkCMFIBGQMG8xTKq7nFYcmRDZoTs2xTuRY7s=;iv=dBwGmM1XFZ+YHEZL;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><endpoint entity="sip:engine-7@192.0.2.10"><status>connected</status></endpoint></user></users></conference-info>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:4e798ec8-d3f7-4a6b-9b81-1545702ebe14@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>O035jsioxDpoPwEAlK3Uc4+QB79NHLjYw/RT74GiwOQ=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>kSQAj+KAP3ElGQvWOl++vUnyiUQPhGs7I2Lhs91MG7A=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
