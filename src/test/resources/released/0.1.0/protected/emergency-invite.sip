INVITE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-emergency
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: emergency@192.0.2.7
CSeq: 1 INVITE
Contact: <sip:radio-7@192.0.2.7:5060;transport=tcp>
Content-Type: multipart/mixed;boundary=part
Content-Length: 6874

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
Content-ID: <00e8324c-f646-4f22-a2f8-f2b69ba0d221@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>gAsW5qE66KfjYXwAEVBIQ6RPocFsgdyNBZERCmjsOqQpzanX9Jf5KoaPU5F7h3cTNQy8nL6nlzVpQWTkwjrKqU1/KJ5ZwlJyHNflzuO4uA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Yj49zu5HSYHBithovotCAGcb5lOuq4VIHgqqpBzpqwUL0X/lw51VLzRCYPdsFvctxdK2MhZ1ffZ7zuB4YWNTwGxXTTYdnYURRb0=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>+vyA81u8kAHkd+OM1LkWnw34XbcZ0G68rQZ2XlT4W2gpTWEk9aXOZX7mV4ngfEv/nxO0GZkuGQ8Rarfnvw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
    <alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>mn8iLSPtIOPAjT5ZNWhw9J9JZLAxZOAagpGRrKVOnxa3nPfu9L1gnajj9UqXi9kxCFi7DQwQV1i6iUNeTQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind>
    <mc-org>Brandvæsen Nord</mc-org>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>zyTnT2TQUDrWlaIGscnNaxNkTAgm2VreQYSDsdPK6Zx/d39q5B/9MLZz8yygY57ozNUUj/WqQOqXBSuAB+F3xYZ4C58R5XwNUMAoFe5nXC64MWVocoDlsCYeeMy7gsCQIw7BqA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
    <anyExt>
      <user-requested-priority>15</user-requested-priority>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/vnd.3gpp.mcptt-location-info+xml
Content-ID: <10e449cb-7a1b-4f9f-9712-79b2806ee911@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <Report ReportID="req-41" ReportType="Emergency">
    <CurrentLocation>
      <CurrentCoordinate>
        <longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>tWXWfdWSIu/xPNVQeu7BI71imLDXVPhnV7EnnKzYDXwsQ0KzmhleD61GPXe3AwZcayS9yxJtx7g32J1T6w==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude>
        <latitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>pB++zkmI2upnfgbXG4+AdjEXdH3NzHxGEZmf+/1XatD7GxZ0JsHL0ge0NYGw/vRCPnba7Yh4cNxmnvYTxQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></latitude>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Fv1ghntTtaO6AzLuwdYQE3a61qaaBDd+022VM78Fu7x0fChZoF/YEKiFcpqmQGHZ5gOdk9A4gS50Wbr3iCoMRQrR5dyWQFsjdo1K6cr4yOGZAyNHhREa3zMkPPtfyETug69i+Q==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CurrentServingNcgi>
        <CL_BearingAndSpeed type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>ovUya7PRJly9KscBNZLK59Z0ALMGVp8TGZWwknodn1MV7sIWEXEvHKueEw+mmJzNQ2Qv+vjGPd2AEWAT8MnwcbfmoI8qkZX/9Ov60Pw=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_BearingAndSpeed>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:00e8324c-f646-4f22-a2f8-f2b69ba0d221@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>SmDTvRge+rmZFNuwMJ/KkmVyL2j6l4i05l1XcMWLSp0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>kkF8qZ8Dfr13URTBzl6Rt5m0QoA7inVcTIOlEYn8VHE=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:10e449cb-7a1b-4f9f-9712-79b2806ee911@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>ninRpLjN3SBL4wHSoJFinDODh3gjoSPqyGyDTJnUOgA=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>Jn+uUcA55bj99suVODUs5FmM2FEinBaVzsVRLzCUwrw=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
