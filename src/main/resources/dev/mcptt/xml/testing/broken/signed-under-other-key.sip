INVITE sip:mcptt@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK-emergency
Max-Forwards: 70
From: <sip:radio-7@ims.example>;tag=7
To: <sip:mcptt@fire.example>
Call-ID: emergency@192.0.2.7
CSeq: 1 INVITE
Resource-Priority: mcpttp.15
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
Content-ID: <86d08122-b8b7-41a4-91d0-e57595b0607f@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Fd+1XHU+UifgHXYiIDd4rQXQlhZNoCOe5vQ/QCHUv7wOXsexPc/BG82V0HzTmOR3ONmvYfMg03jr3rb+LuhMG8X6tVqDKXjbK++zY0ATkA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>E3mOc9g9uhDiD5laWlwiA0gqxgK+gToYuRVU7ivGhxaqBjVw5etcDnqgDi2QCx5/eMZuCILq6jG8/Nxpijrx+nKXlJO+yA6EgUg=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>s9tFUbETwPe0k2zCY6twKARgvu8sIiXlj4tU/UadwMzSk8IwHQ8DLDQgHlq6J5xekH79EbtanVEyaVFejw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
    <alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>u1Gmy8rsvdw5RRf9unO34tqoC0Q1O6vNukOYxs4oRG4wi0VRtCUPvr5tOzLokBetP6Bty9+0XcB041apww==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind>
    <mc-org>Brandvæsen Nord</mc-org>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>W46elL/A9g5AsIf0PbTArSpGs9ZTBcD+oVb6SF0YhJkWLZhTGKsZZ2xElQ3we5CnrImJtdoghSYNT0bFmLbz5NLnDd+uC1S6uHj1N6aqt5mjwgz3LgIWmeiLtclX6DXxEUediQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
    <anyExt>
      <user-requested-priority>15</user-requested-priority>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>

--part
Content-Type: application/vnd.3gpp.mcptt-location-info+xml
Content-ID: <2b328b29-2717-4441-8164-a184a1d7d8d6@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <Report ReportID="req-41" ReportType="Emergency">
    <CurrentLocation>
      <CurrentCoordinate>
        <longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>frkHOFmbiVYmi9xPfZJ8299c3cpIRM+qh8pFsu2iyiQd79klW00LgfkLbQ+5lo7TxVcyoOCrtUyHyzEJ1Q==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude>
        <latitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>8BSHq4sNugC4tbI6ojRTuiMONYG63quMT2QxpjA+7a7j4mVn1ZHrG5bvZQsJBHa4L0/xG5BVdZCA8iPEGA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></latitude>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>INHa9ThCMbgEoZ6iq+0AeahEnfSTcEWlprpl/jhofOIkXNBzZownWzDFKiP0npbvWKjhp9g11OC99qbexRvjdNFFjxc1UZl0nEFOCDgvYXQYJTyQrvF2pvWZVgUyHbtRt1Vsgg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CurrentServingNcgi>
        <CL_BearingAndSpeed type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>NgLT6S203o4s7NhgHYtdT04vqsj4LksJIVyT8e71r9kNLOnYzZYwaMHH8+TucneftpNnGhVXw+p2OPHCag9IgZ+jQSZFgVVg8RB6JPc=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CL_BearingAndSpeed>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:86d08122-b8b7-41a4-91d0-e57595b0607f@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>QLwUGL8HZYDvLT8/nEXvr6Lt9kLM0GzQMxN9JVfNFzA=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>UWXmTI7uUrCvyKWmxzm3M4s9MhcKntlg+vTFVYqq+FA=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAg==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:2b328b29-2717-4441-8164-a184a1d7d8d6@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>576shTSbxJnyKNG7b3Ypf1ZQcUyDTG8GX57AfA96i2o=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>tPhdv1tk/Wk98kQi2sn7Agn9EYSzZiXuuB9qrrBBNfA=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAg==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--part--
