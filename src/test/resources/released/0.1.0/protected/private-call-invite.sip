INVITE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-private
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: private@192.0.2.7
CSeq: 1 INVITE
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>
Content-Type: multipart/mixed;boundary=part
Content-Length: 3508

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
Content-ID: <d40fecb7-de4a-498c-9b5f-06307c5c9979@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <session-type>private</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>exQgNAw1pRWNZN2zZCREv/ySes0zlh9bS/C3hmyrxY4Ny0YR65toT5Qv/8SmjEHeV6zYbKGUch3OMOGCZLe3Oc2LUzWuKvEC+PE=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>8HiUrn+LVDmH1hmbUxNtJqlMPteeuq9AHc7orWYqUcAWAIotXhJyVlBRtqMTgZgktVk/ILzgxOcFBHPKTUucj7q0uh3jFV+JBP8=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/resource-lists+xml
Content-ID: <dcec136d-aa46-44bb-8939-49b5b7581ec4@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:cp="urn:ietf:params:xml:ns:copycontrol">
  <list>
    <entry uri="sip:qy5VXLT5GT5JWYsocZSh/ouQuHMgbJJyI5n5NdGfJq+A7SNYGBdn/mU=;iv=Gk4C8VeJ9bju1TJp;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" cp:copyControl="to"/>
  </list>
</resource-lists>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:d40fecb7-de4a-498c-9b5f-06307c5c9979@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>CcpEVLaprNQ2Wns8/H2SQjweurDX2SWcmRZCJN9hE2o=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>FfDyEayOsnIu3+ehrDILWEOyLxReHM3jYNIk6r2wAFQ=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:dcec136d-aa46-44bb-8939-49b5b7581ec4@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>TAqnsVJWJRyFX+kxBquociocwYVztpZw7slX6OhpChk=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>cioxVKlUeRl/udTBeJqQsjGco/jle3DYk3jchd6iz0A=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
