MESSAGE sip:server@fire.example SIP/2.0
Call-ID: under-smime@fire.example
Content-Type: multipart/signed;boundary=p
Content-Length: 2145

--p
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <b6fa18d6-c7ef-434e-a747-8362d042e7b0@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>zQtxOU3S+WtpMhaYgAFayipPPzUpiBYdZGLlPuvXlpbUyG2jYuGWtgAjmqK+YmnjghcbKcguck64NJFAdiX/Xzxhp10k2MKFXjkBc6arHw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>vcGgj3h85jJgkXsJt52XK6IbVwfEAznQkzxMs2W4akEDLg0F9gwYsfK+Z2D4xd9Y/64I+W32BNxdrGuUaA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
  </mcptt-Params>
</mcpttinfo>

--p
Content-Type: application/pkcs7-signature

MAA=
--p
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:b6fa18d6-c7ef-434e-a747-8362d042e7b0@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>yhP1Gjf7ciuZSm4k8Rer2e+Q2XXfrhssAgDplRxWo70=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>S8Ag2I5WtTwmN6Dik/60Cz255TsrLsIwmdozGHcSvGY=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--p--
