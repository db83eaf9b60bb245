PUBLISH sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-affiliate
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: affiliate@192.0.2.7
CSeq: 1 PUBLISH
Event: presence
Expires: 4294967295
Content-Type: multipart/mixed;boundary=part
Content-Length: 3336

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <b3994b48-b492-7d1a-7752-38334eae4a00@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>fSjlYvDfdWPnJyJG3ikNMwY7+BFt8IKrhGWYsPOe2DJzTfzifFtSATUYCL3yV8fBCpUBPUVaq/xygiGYYgamsM8Er0ImjNw5UFk=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri></mcptt-Params></mcpttinfo>

--part
Content-Type: application/pidf+xml
Content-ID: <c5f065e3-97bb-e4e6-237f-9b2437b1d9d5@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:TDO8QHs63T44TRnSO5lyn-hThPFTYOB2fhoSe8gHCVoRwUf_bYz7kHM=;iv=jwrcyzP2GQN_61JC;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"><tuple id="sip:hZOK3w3pDUQCY4uplEuxFh_EZ1SR6jdDWEta--eo3nXeRxClcn6XS4wwQDe83GscKnCKiIHDO6nFr2DaNA==;iv=paaSj9A3SXHUVcsS;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"><status><mcpttPI10:affiliation group="sip:WQ-PYsGJ_LqQ-Nwaah1nIVHnsXoQB8m8wUiQxkrYRyBE-1LXuCiyS1uCtCpdcA==;iv=97EhOGv8wV0tLodt;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"/><mcpttPI10:affiliation group="sip:6Lz8Pbo9_2R56B42MlmOPRoX_tXQiHdvobtfAKa-fqLDhI7Q2BlMJqX68HrNhg==;iv=YBlKTeTcyfun_t8g;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"/></status></tuple><mcpttPI10:p-id>publish-8</mcpttPI10:p-id></presence>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:b3994b48-b492-7d1a-7752-38334eae4a00@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>4k+DziRoNo0iSimyOVvi6/xBTHWy+ok1oqtRyzdJK7k=</DigestValue></Reference></SignedInfo><SignatureValue>6bfvRuJbqKMo1tk5yZavtrgO2GRG5CTX+s6l9o/rRJk=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:c5f065e3-97bb-e4e6-237f-9b2437b1d9d5@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>/hq3ixB4KpMKELnhKDABnWn7Gyc3elEOgwg6HijJyCM=</DigestValue></Reference></SignedInfo><SignatureValue>8rvti+YRVe1y+kJDP+yozqHAgE+F0jPIq46YDQC+L6s=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature></signatures>
--part--
