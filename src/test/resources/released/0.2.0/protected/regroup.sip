MESSAGE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: regroup@192.0.2.10
CSeq: 1 MESSAGE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 3002

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <26b9ccbf-aba9-4347-9cf8-aff4965c03b7@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>6gAfyzCA9uyjHFHsjbpGR4jKQaYNC4nRHCb9n9aMbggyelwzCLo/E9BY6vJNrfA+W/xENouzZotSolAEt8v6BvJxp70IcKm/rVEUIXKOs5RUVIDcLCeJN128G/x4zf4i9WP4ZA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id></mcptt-Params></mcpttinfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-regroup+xml
Content-ID: <2ac5e6de-c100-4004-bdeb-4a4f7d3a2fff@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0"><mcpttregroup-Params><preconfig-group-id><preconfigured-group>sip:station-north@fire.example</preconfigured-group></preconfig-group-id><mcptt-regroup-uri><mcptt-regroup-uri>sip:regroup-1@fire.example</mcptt-regroup-uri></mcptt-regroup-uri><users-for-regroup><user>sip:engine-7@fire.example</user></users-for-regroup><regroup-action>create</regroup-action></mcpttregroup-Params></mcpttregroup>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:26b9ccbf-aba9-4347-9cf8-aff4965c03b7@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>8Vexd4dNV2sSyKi1qzGLQoEELYmbMW6C/Lkh7U6ls48=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>m16oECXdBEMw1bP/kjmB3UayT+r4TiZx1q9iE7IcHeQ=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:2ac5e6de-c100-4004-bdeb-4a4f7d3a2fff@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>z0UHKveMSnXYZ/cfVnOjhoyi12XlLZ0GboQftuynquI=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>poYfeSLGZGvb/TccEm9+TEZ4a5TKo/5zHWUZ7g28y/g=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
