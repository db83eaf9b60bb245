INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcvideo-invite@192.0.2.10
CSeq: 1 INVITE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 3782

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcvideo-info+xml
Content-ID: <d1736934-c66d-4a02-bc70-37c7f93e728c@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcvideo-Params><session-type>prearranged</session-type><mcvideo-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Gkm1Orih0kxVnUklz06Qz5d6VGzsdRV23CJbcwpO2G60BsQsZVV6afPtOymYq251/7vbetHeFNKst3rqHLfzsppKHLw4XoZQDBkGIE7CYXzC+wQ=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcvideo-request-uri><emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>sJZFkGMvqlxYW3v4LmN3+cgyxByRIUaqJnGkn2P69LU8/7kJyUmOacpdmYo8OmCP93xl1TykELljs2XJ/zbiEmE=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind><alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>OatwdkPHmq/0DR7KmU6xhxvt37WhyDhHMx5aNbczt8gUEqQXMKDJ3W4ROnl/yPUvDhQCDFDAZJ4YU9GQ/W/HiOS+</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind></mcvideo-Params></mcvideoinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcvideo-location-info+xml
Content-ID: <a6f9f7a2-9338-4833-93eb-e0958cec7248@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcvideoLocationInfo:1.0"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Normal"><threebytes>13483787</threebytes></longitude><latitude type="Normal"><threebytes>11506271</threebytes></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:d1736934-c66d-4a02-bc70-37c7f93e728c@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>rjgqmj7t4O8+3j8CO7YLcG6wgnInaxam84lUIX0zRZo=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>x+damNWwLGk2XGyJwOrQqyR3VPLBzW5rERlFEEYiDXo=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:a6f9f7a2-9338-4833-93eb-e0958cec7248@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>fjmBrdgshw20KG6yu9A+Vjt8Ly8yr1AVYKmO+Uw/pC0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>mN3DFHzK/8qbppt2RLcVtA9AnXtSTMDrQauZ6bcR3F0=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
