NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcptt-group-status@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1643

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <3b6219fd-7d13-4147-988c-0ecb91b0f71b@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" xmlns:mcpttPIFA10="urn:3gpp:ns:mcpttPresInfoFA:1.0" entity="sip:iHR3OqMq1GuP/qfM9vs4nbZYo8NkrSVWj93eMAqgxJIkJxs4tS6mDkczk4vRKA==;iv=t0unVsBhryfz6zcX;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><tuple id="sip:engine-7@fire.example"><status><mcpttPI10:affiliation client="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"/><mcpttPIFA10:functionalAlias user="sip:engine-7@fire.example"/></status></tuple><mcpttPI10:groupStatus ModifiedBy="sip:engine-7@fire.example">emergency</mcpttPI10:groupStatus></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:3b6219fd-7d13-4147-988c-0ecb91b0f71b@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>8G/3u6jAUntIoinzeKj/tcCwmLzIaArSczE8irJRz7o=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>gm7Fo0fOjuvD4HS4064Y5CgE7suDe1B+Cs/pJCGwwI4=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
