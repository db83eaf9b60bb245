PUBLISH sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcptt-affiliation@192.0.2.10
CSeq: 1 PUBLISH
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1550

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <db3b7000-614b-40f6-bb42-f14fd27fb734@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:DkpwxFwNR7AyiwfiSU19001nRbX4mVxQVL5F2/EG4Xuoyjc1+spXvXY=;iv=GMwT0wUUrJXCEn5m;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><tuple id="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"><status><mcpttPI10:affiliation group="sip:Qj07leW8LfCj9PANLxQSc6xnPYFgCHsG811Xt6VWX2q7/VAiZzgfqzmuugcIhw==;iv=WWgxDoONFC3HxQKN;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/></status></tuple></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:db3b7000-614b-40f6-bb42-f14fd27fb734@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>7kq1VIyZRxYtkD6TApCZ6ryy0CSeVuOjaFKizg/Iqp4=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>wQvXLxeuUakXEa5hZrQfZTH8pCtO2yw9qQPud70dtBk=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
