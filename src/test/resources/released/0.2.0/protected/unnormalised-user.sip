INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: unnormalised-user@192.0.2.10
CSeq: 1 INVITE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 5033

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <8c33494f-316e-48a0-9cd7-a1d9e1800044@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><session-type>prearranged</session-type><mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>+DHJQr1TDW4PKWay1APqCCkZ8+OiCeyh+ILBz0tQHEXmOHv+Ii9IBuIc8KN8yZmz3ZiB/922USvOM1qPBz4MR0oLYfFvWhqW6n0yg+62Vg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri><emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>fKtbG9766QaDPHresyBN5UXv6yTcLxLfChKKkrO9srZnyn3gUCnwWuUrhN1zpQKrXkdki9zHAgQxbHIZSw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind><alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>v44Ffi1l3jqTVHfbeyBPn219yB2tKOByg2QknNTBvI5NXVceKEM9ldJveAI1jxuc0c82AZb3DNaTAM/YFK8=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind><mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>mFBYNC7vMiVCZG32OIkFrn531spmqxLuFO5ioHaGmjn7ugThYETroo2NHmxgSJ2AzF2MJAVR2s6J3B3vRKweuzluVz6aZkE803by9i4ayQk5wkQrXIrk0Cw4zH0Rt3U9we889Q==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id></mcptt-Params></mcpttinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-location-info+xml
Content-ID: <228fd42f-5dac-4b1c-b83a-49f676d29cc2@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>VK3MrMaUSc/0UG2WzBxu/33Edr6RaB3Z0V6IhYT0E45m7/08sgMZedBkYu5QxXsm0BpGRwNsyKhCN3EJbg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude><latitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>45nTWGVogpzpNrVHCnZzMrXCOQCVzxxiPaf+cOAQMDMqakC04KcxtlD8EN6sFQuAEAQL4F9+vDEcwoCSRw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:8c33494f-316e-48a0-9cd7-a1d9e1800044@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>dpfiF4hQYl5bJarScv86hJx9V3KL0VMxhHRYmcj1Tic=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>OOBCeWF2Ifpsa0tmQEpOxzV4KclNWNpTeSmdpwwlrms=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:228fd42f-5dac-4b1c-b83a-49f676d29cc2@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>Ad9z+WVIRcLsE/E5dK3hEsc+tavZKMhps9RUtZpuRuw=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>AhiNP1arzW/5jxvHkOJ2wWz3DbsrzSV72KtqTgdVbfQ=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>AAAABw==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
