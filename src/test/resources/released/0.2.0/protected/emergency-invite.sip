INVITE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: emergency-invite@192.0.2.10
CSeq: 1 INVITE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 5033

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <575a9ee7-ed9f-41a2-b75a-7833d420348d@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><session-type>prearranged</session-type><mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>XlZ2F26HeE8skeu3vM1VjB7tslNKIfcRD30Nws1v8C9/T5EkJyHIBtTJps5qhc7k39b/LNaebIzYAIoi54h2YX3YwEz0TPTRNyI8CpWkwQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri><emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Q/ynelUnYtN34k+9DkoxUVJJpPK8LHGcqsHvS//rvQJqqjKRWI39aAdyXdpg2/WTYoIYNB49mbGYdo9jBA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind><alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>zCa+4KKMVsSrnxRo6ekx36IbN7StXsTLItic9J/LjFFlTcyU5PdiiKxFfPbddKAIsxpVeNUxPXv4JOr3z0s=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind><mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>R2akmFLuMbapds3UujN2bj6AVGkQHvP7awP2sScbOhamt5OBu6Ox0X5kICh2Evxd8Xm7zCoG1CCJkID0FFr+5b5TPW8SQU8QtwHxdVQtsUw6eFbKiDO7x9bWvyji/13MjxyybQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id></mcptt-Params></mcpttinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-location-info+xml
Content-ID: <1f61c221-cc84-40d9-9844-f021ca0a473c@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>qucDpga2g1KQt++k3L+/y7hfloX1QTz9GH2d1nVyKoW+TmplsFO4J51mPSFvqGW9qYQwdf0oEFuRSJ/sKA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude><latitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QomLvn9Lsdchl8Mym2RGOQGGBGR264cFy//QswhDAaKuD+tIaSK6A+aUFKs8kq4/d8xIClcjoaNhovL2XQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:575a9ee7-ed9f-41a2-b75a-7833d420348d@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>s5rd2ga9puB3yZj/lglSTjjMa+AJ5M5Kdaoam+qvCss=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>ArPniVnEnnb10ertcow/5DdSouBU4XvddLq0VLkRRig=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:1f61c221-cc84-40d9-9844-f021ca0a473c@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>XQl/5EOUIX9TBZD4G7rJRB0tQz2Bzz/oYfNuFrHwBgY=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>i4HUVVr8YFfz+MSYFc731XAQz2iKaGEiMaiQtPqNN9E=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
