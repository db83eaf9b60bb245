MESSAGE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-alert
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: alert@192.0.2.7
CSeq: 1 MESSAGE
Content-Type: multipart/mixed;boundary=part
Content-Length: 5613

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <cd5f15b4-e81f-465a-b6ea-3c1615e4d0ba@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>4qzC4Tx51TwHp1Y3YY+QUWyFZsQZFyOC/W52ewspeYZN6naoVllr4duLgKfxy5XW/3xyo29etrcGMQ3Ph0qrrGcuRp8P2B4I5x0/6AzaTg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>PKWYelN+t3IF0uHoPIjREeu4bokalvJzExG/cUvfFdsb0JrUOdL/2ymu5Zv1ESUUD0cRP6/bwn8/SlANyQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>S3C9fRnctvNd9zAOxg/hySg3WtRP7hjCPhxVOAeWp7XtUCjX2Vlk9Q7eB9N3dugsMsqgeFThi5x1LWRxmc8lh/K3g9pAfqVfofG87xUADUkneHxhKkqJnOqjaMACXu64GFWAcA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/vnd.3gpp.mcptt-location-info+xml
Content-ID: <db79324d-8787-411b-8cad-4ceb473fdd30@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <Report ReportID="req-41" ReportType="Emergency">
    <CurrentLocation>
      <CurrentCoordinate>
        <longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>bkZcI63KRsfKl1bO+3aHoGdcUbjkyJXgatpMnegRCucIaDO87ruambUNp8NKmLiR6Z+qO0Z49oknN6K2gA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude>
        <latitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>/WguopEn+zbzmtAvkHXUcFjvTlHwfrMbO9FqTS6ipV0OcA+T6pXTjzukfr2Wkk3/uSxZze6Ap2e+o+OiWA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></latitude>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>hZde/t4yxuh3LdQEFB/aukXO561X/x0rxpmVn4TUA6CSDiK4ULeC9Z/AwetVahXZQAzNpOO2E802ofr0LYy1/WnOgrPZbWVKGPQGw/ppEw2CNOkwvVXXA5AmoJVoXicweDdl7w==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CurrentServingNcgi>
        <CL_BearingAndSpeed type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>suYX19PW+FawVD0dQ0L5A3e8ShIadKj25Jo9ehGQh7Dy4VRyiOeHpou87mXFEW6KEIf68WRrQGFGZHM9UrSbr3u71TKyv4BgJo7S6UA=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_BearingAndSpeed>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:cd5f15b4-e81f-465a-b6ea-3c1615e4d0ba@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>X+YiWRnaOAhXJWmQsV2kec8l0ueLF36mV29yB/ml4Vw=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>rIn9F2FNc1LcNWTzb4Vh1t8k+bCj/VbNzvxbxnDXm3Q=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:db79324d-8787-411b-8cad-4ceb473fdd30@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>6pCzyMLikjVR5rKQLZmUNnY0X2M9fv6I6RF8L6VV+Qs=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>6qoAzWylh9sT7qkxi32LUWi0eP8X1Q/9JnZZ+xWgCz0=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
