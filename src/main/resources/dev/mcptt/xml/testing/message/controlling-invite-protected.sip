INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.1:5060;branch=z9hG4bK-to-member
Max-Forwards: 70
From: <sip:controlling@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: to-member@192.0.2.1
CSeq: 1 INVITE
Resource-Priority: mcpttp.15
P-Asserted-Identity: <sip:controlling@fire.example>
Contact: <sip:call-41@192.0.2.1:5060;transport=tcp>;isfocus
Content-Type: multipart/mixed;boundary=part
Content-Length: 3659

--part
Content-Type: application/sdp

v=0
o=- 7 7 IN IP4 192.0.2.1
s=-
c=IN IP4 192.0.2.1
t=0 0
m=audio 49170 RTP/AVP 99
a=rtpmap:99 AMR-WB/16000
m=application 49172 udp MCPTT

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <58ea732f-2ba6-2239-9072-8e82185b262e@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><session-type>prearranged</session-type><mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>q9UvTTWqTtPZ1+AGNsC2AqulSZYFOssFacy9yjj45FirapSAem5cUOOOB15y+C054p8iF4oFYmx4gfcf7dwHWZAVxUrHJ9iv+5g=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri><mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>M4iYffs4QbEHqGI3YHmY6GkgLkzN05cjNY9DkN5NiUUHquFecDPNYqEkAxNYrLXmTiX2KWOjRZhKl2kxPr2ycYBupQ+qGwP62/0=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id><mcptt-calling-group-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>5nB8wmZ2NnzZURBslUTr02yeEcqo7xgNj4HCgy5TMFfMye3ljPaAwpf9WMWdC+qoiGNtfQe5d4P91m/EVRQCRcnqkM1LWapLl918sURTXA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-group-id><emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>4eRQpeIrjE6mEoMvUnXkuNKXARXc5qlZlU1roDOpUGw9G2vwh1vUSqq7XAULfzI1i78eDQIw/zBB9NYfAA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind><alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>ilItK/CQmteOOzc3LDlk2UjYPhcpFTkJFA5wsltekxSDD3p54O+oVKXr+yNxpWBE73BqqYmaudR+Le9EpIA=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind></mcptt-Params></mcpttinfo>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:58ea732f-2ba6-2239-9072-8e82185b262e@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>HVRYuiz1vosqd+2DyLMOeSDWNj9l9yRaxD2BQY98wPQ=</DigestValue></Reference></SignedInfo><SignatureValue>tUkWIED+hnXsArFFPlnUHSCQmcL4z1M2S+dgDziTmZs=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature></signatures>
--part--
