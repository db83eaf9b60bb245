PUBLISH sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-settings
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: settings@192.0.2.7
CSeq: 1 PUBLISH
Event: poc-settings
Content-Type: multipart/mixed;boundary=part
Content-Length: 3496

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <b8cba920-0a95-4c28-9203-a9f7d7a6d036@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-access-token type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>7A9vBnbrp39Sm/y7tsZ8OQeYYdUZcgCNdsKN8BOUI9X4pPYaet4orf7xNudzTXaQfH3z/0OHFGSeGsSTKKInbS1d+Y82kqBWE9tCJTTqqswxrw+1sVE=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-access-token>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>hbZxxQo3V/V1zxTIGG51ST26QrkYSD3DKe4/yXmFD4rAAC2zLtUwu39XOolBKN+bJYV2UPUCcBTA/VwSiTPFg6ezKalr2c9PN4tLKDFKA2C7kpmco00KUZEGkUNKcniVYGOYsQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/poc-settings+xml
Content-ID: <ce2930a7-2d42-4556-b0b6-ced71e4a238e@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcs10Set="urn:3gpp:mcsSettings:1.0">
  <entity id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <am-settings>
      <answer-mode>automatic</answer-mode>
    </am-settings>
    <mcs10Set:selected-user-profile-index>
      <mcs10Set:user-profile-index>1</mcs10Set:user-profile-index>
    </mcs10Set:selected-user-profile-index>
    <mcs10Set:multiplex-support>false</mcs10Set:multiplex-support>
  </entity>
</poc-settings>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:b8cba920-0a95-4c28-9203-a9f7d7a6d036@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>00mZ7pugT9/MJuvYIlDBqOYSj/XS2G8ugE5FDWYiabw=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>tqvbQGLRhJxxl15gZiqHKWWpfnLpMid8noJsHNh5jqU=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:ce2930a7-2d42-4556-b0b6-ced71e4a238e@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>N0MF/YMiIPC2G6oqs/5OTgMQjTjpGJP5+bUwJyts7Kk=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>CfpyWpx28KpXia6Fju3GB7hDhE4CMQa2Eezh/HLyek8=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
