MESSAGE sip:server@fire.example SIP/2.0
Call-ID: in-a-fragment@fire.example
Content-Type: multipart/mixed;boundary=p
Content-Length: 2466

--p
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <d0bb3408-4031-4bae-b4d3-86ed1a128075@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>FzrGD6EgBNMMMVgMYOzv+PlE3kT4N3Juc0wiW76bn8FqXdxeo7NhBoxPhfb1ndaOTIK3JXW0Hkniqmwl+SQoNhiaVdfPY+8bPMjyMd/SKA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>yGk80gqwK9kh9CLnaFgjbQb+75Y7kwxTjnSdewHBid3GvRXBY81GiRsIAhAUv8QPps2arfXUNqk/kygUYA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
  </mcptt-Params>
</mcpttinfo>

--p
Content-Type: message/sipfrag

SIP/2.0 200 OK
Content-Type: application/vnd.3gpp.mcptt-info+xml

<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><mcptt-request-uri type="Normal"><mcpttURI>sip:station-north@fire.example</mcpttURI></mcptt-request-uri><emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind></mcptt-Params></mcpttinfo>
--p
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:d0bb3408-4031-4bae-b4d3-86ed1a128075@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>EJkW4PT8vEn9lsH/kaciwa49CyEw9k9hN1NaJujKSLc=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>gTdSGAMxS8SYDqd1NZG29mu66e33VAjmYCOM80Ij1KE=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--p--
