PUBLISH sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-affiliate
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: affiliate@192.0.2.7
CSeq: 1 PUBLISH
Event: presence
Expires: 4294967295
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1810

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <1412172f-4fb3-4489-9c0d-71365cedcd83@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:8oK5sgCJHP94dpA+I4w6uQDCcdUrKdM7J06iVnTJUQyUSMNw+h4wAKo=;iv=qwjrir0TuCARu1v/;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org">
  <tuple id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <status>
      <mcpttPI10:affiliation group="sip:7UnqGfpnr+o4Ul1MSkXeMsDxQRAMu0O+706RraBcdgXIuHHU/vB3uCZGO8zp1g==;iv=108bkuH2YsO44Xks;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/>
      <mcpttPI10:affiliation group="sip:ob08hQVx0rGCzmLyjOD5BYoKWAIF2GDUTHXuyvPXRXYqXWSz253xx+RvyRRtfw==;iv=sn6PGUXXfLVtjUYP;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/>
    </status>
  </tuple>
  <mcpttPI10:p-id>publish-8</mcpttPI10:p-id>
</presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:1412172f-4fb3-4489-9c0d-71365cedcd83@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>8NAAJ+3A6aP+OIc7o6/LhzUgKx2CQnp4VoU19TWPabM=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>PGnXnntpmZo4nP8Hk6G/0bdlqOF5Fk0G06LuauvgzVw=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
