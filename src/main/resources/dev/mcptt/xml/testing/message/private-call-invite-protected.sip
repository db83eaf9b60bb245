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
Content-ID: <f466c01d-7dac-46dc-9aac-573a08336dbe@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <session-type>private</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>9Ushg+gh/WNDghOuv8iFDl5K41mcDHqpLEtpKSc19ksb8ajzVp/Ul5wjNn1p1V/6a0dyS969yCUfMffL8eDByQhv7LearVescKo=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>/tmxpkNC55PdG2WJm9wttEvOXOVNJJk6FK+RS47mRFvq3wvK83bK7zOfPzD8htPmpUwE7JlzXdKJ+ATg88hyBxphRrjcKsIFLqk=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/resource-lists+xml
Content-ID: <d2726ec3-1ad4-4eba-9c02-0031a29a972e@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:cp="urn:ietf:params:xml:ns:copycontrol">
  <list>
    <entry uri="sip:3zYcEbQ7tEDOsvJS4WjOhTXfB4dWzDsnMAYYTSKop9RXOpeA2/AiQzc=;iv=1JpQTp+KuRPMDqST;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" cp:copyControl="to"/>
  </list>
</resource-lists>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:f466c01d-7dac-46dc-9aac-573a08336dbe@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>BXCOAwOXQkqlFhlgLCwXz+eOlAeELmcBazBKQxSlhh0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>vWW0hmmFf+IHWfC/xnSbLKmIf9fyEs2jHIDlREMAnFE=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:d2726ec3-1ad4-4eba-9c02-0031a29a972e@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>RSnDNW0qCX8wsemYsPDkaJ4fnd7ZQgagyqIdjyXRgX0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>rrK6pnPwBaD88U3Og8a9ETe0RvV2XoWCK4u2q/YJ2b0=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
