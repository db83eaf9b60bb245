PUBLISH sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-settings
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: settings@192.0.2.7
CSeq: 1 PUBLISH
Event: poc-settings
Content-Type: multipart/mixed;boundary=part
Content-Length: 3438

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <de056d26-d751-40e6-b574-ff616e90561b@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-access-token type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>2sQIWyb69fglu1BdPqx8rrH6GL1v4bKqCpfBy3Hl8xoR4d3Y1z5iiS7lFch81L4FoZm+b0ZGfcrWrJG3CXcpY2Jyx821buXw77quAqBGrsH7N+lTFbA=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-access-token>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QbA3bjcDzGTZWqO7gwcBjfO6QZjD2j24pIf9Oi1/Qw0gg34JDdJdjnY9hkoiqXjGGYdrcYQ6SXquExWvk47pTik6NSziPif0AYGTM/BGZN9w+r7STErgqlAoVjyOoYYWxcQMwQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/poc-settings+xml
Content-ID: <72b2cd59-f3cb-4201-bcca-d22da74ab4ea@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcs10Set="urn:3gpp:mcsSettings:1.0"><entity id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31"><am-settings><answer-mode>automatic</answer-mode></am-settings><mcs10Set:selected-user-profile-index><mcs10Set:user-profile-index>1</mcs10Set:user-profile-index></mcs10Set:selected-user-profile-index><mcs10Set:multiplex-support>false</mcs10Set:multiplex-support></entity></poc-settings>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:de056d26-d751-40e6-b574-ff616e90561b@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>hqP6x032stRITJyIA/tlee8dOZb+4GXkhFlbwWur40o=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>vLLmJ3b3+vysRqvWHWRAFzwDPBVyDBi/fJ/fiW68KlA=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:72b2cd59-f3cb-4201-bcca-d22da74ab4ea@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>MwOgINdUzHQs4bgBSgl23+Nxp2EmcJ66nofwUEh1M/Q=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>8nJfJAnZ4sEqB9Dutv0UGepyD1p6Qw9TECTZK7+INBU=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
