INVITE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-private
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: private@192.0.2.7
CSeq: 1 INVITE
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>
Content-Type: multipart/mixed;boundary=part
Content-Length: 3512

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
Content-ID: <8bb91d29-74b0-f623-a02b-24aa260bd9fe@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><session-type>private</session-type><mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>/DFipjyihT4pyHbi6OKOPkhOJndN5YiIWLxZzBVv3aU0KqcTeXRA18nl5iDgU2C6FxlhrgUejmCOmkJ8RQ/CgdzkLBWmZTE4XAw=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri><mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>oRVDhSfZ/gY8HXKBYhB3vy+KICo0ifudYc4eAdB0cD7AgmhZudgreFDu4x2F1EQCAq+58fYESv4yFZN9X4LlzNG01Bc4GayKSb8=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id></mcptt-Params></mcpttinfo>

--part
Content-Type: application/resource-lists+xml
Content-Disposition: recipient-list
Content-ID: <92e05047-7adc-d114-4a03-9f40cc7f1965@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:cp="urn:ietf:params:xml:ns:copycontrol"><list><entry uri="sip:1TMuDBhHKby1dEbsVP7vZ7LA0uQZGHPwIwAzRoUfNJ8jncaKGlcifvk=;iv=_veWY_PtwzxXaXLK;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org" cp:copyControl="to"/></list></resource-lists>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:8bb91d29-74b0-f623-a02b-24aa260bd9fe@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>yi/amyXPbMyOfd0PuquHd6tTkhqmtX3a6nl9X3qZI2w=</DigestValue></Reference></SignedInfo><SignatureValue>VkvMPnwE8dQho+ZJMUt3PMVJq2wan00P+eD3ACW29C4=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:92e05047-7adc-d114-4a03-9f40cc7f1965@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>BA5z0y40MQLxavNGdM09HbtCwWHsC5qTHd05gryLxag=</DigestValue></Reference></SignedInfo><SignatureValue>TCoy7mSoPx9dBMrUg/dfOJ76EDOGyWiqw6EGjRTnru8=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature></signatures>
--part--
