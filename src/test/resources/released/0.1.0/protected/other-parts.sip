MESSAGE sip:server@fire.example SIP/2.0
Call-ID: other-parts@fire.example
Content-Type: multipart/mixed;boundary=p
Content-Length: 7868

--p
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <6f631e51-8830-482c-a64f-858eaaa39cd6@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>CHc+YSvdEqxpBlHf4J1cZjjkcZEBxsnWb5up8uJVfJvlzDvKCMLEohL+/8wwxT+uquVk/xWz0X3Ng2hoQJdvtvBy7bP8jexvjPwtDcqYjg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>80U0NH6K8weYSqQN14JSdGXrv7d4Jcvd0E9VuX7v0h+QtAqNDs4cAyk1gJb33MNNZg9zwBFgVT6AmHMe0Q==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
  </mcptt-Params>
</mcpttinfo>

--p
Content-Type: application/vnd.3gpp.mcvideo-info+xml
Content-ID: <25eedfd8-0548-44b7-b9a5-e98b965c0360@mcptt-xml.invalid>

<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0"><mcvideo-Params><mcvideo-request-uri type="Normal"><mcvideoURI>sip:cameras@fire.example</mcvideoURI></mcvideo-request-uri></mcvideo-Params></mcvideoinfo>
--p
Content-Type: application/vnd.3gpp.mcdata-info+xml
Content-ID: <f1bf90d5-bdb4-4498-b531-39cadcd7077b@mcptt-xml.invalid>

<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0"><mcdata-Params><request-type>group-sds</request-type></mcdata-Params></mcdatainfo>
--p
Content-Type: application/conference-info+xml
Content-ID: <29ab025f-f035-4cbc-a9c9-85e057664b7f@mcptt-xml.invalid>

<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="sip:station-north@fire.example" version="1"><users><user entity="sip:engine-7@fire.example"/></users></conference-info>
--p
Content-Type: application/simple-filter+xml
Content-ID: <614c19a1-6f61-4736-965f-c144c05a2647@mcptt-xml.invalid>

<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter"><filter id="1"/></filter-set>
--p
Content-Type: application/vnd.3gpp.mcvideo-affiliation-command+xml
Content-ID: <8d8d4180-2fc2-47db-b7a3-3811dc434e25@mcptt-xml.invalid>

<command-list xmlns="urn:3gpp:ns:affiliationCommand:1.0"><affiliate><group>sip:cameras@fire.example</group></affiliate></command-list>
--p
Content-Type: application/vendor+xml
Content-Transfer-Encoding: base64
Content-ID: <f0db2300-c31d-4ea4-b4b1-374e63059231@mcptt-xml.invalid>

PHJhZGlvPjc8L3JhZGlvPg==
--p
Content-Type: message/cpim

From: <sip:engine-7@fire.example>

Content-Type: message/imdn+xml

<imdn/>
--p
Content-Type: message/sipfrag

SIP/2.0 200 OK

--p
Content-Type: application/vnd.3gpp.mcdata-payload

on scene
--p
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:6f631e51-8830-482c-a64f-858eaaa39cd6@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>3FZileRIjW4wa2VJ/JvEEcpARV1RHTZ80fblCDaBlT4=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>m9mFwGAkGc2qafxrS6/OccA8RoVAZA73jYs7qtfk8UU=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:25eedfd8-0548-44b7-b9a5-e98b965c0360@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>X83XSJ4MwpiIOw5FQjPsS+D/QFyul5vzz038ChrrdIE=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>yuQesj/zxHUDaUOyfWvpRZAG84tO3H70AJKvTop8SZg=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:f1bf90d5-bdb4-4498-b531-39cadcd7077b@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>Ytlg48vXCo0nQlXB3J3Z9rt4lE9FN/gpiR4b6lABrbQ=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>YQS0nCVqBJysTQQGPnwZdv1Be3AMJ25JLlGr3JTdAGU=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:29ab025f-f035-4cbc-a9c9-85e057664b7f@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>gRJoDnsCPzUtMv8fmRE0Wne9llc85P/nj7kBFxhvpUM=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>FqvHSVtIt6ByueBN14XPUHah39XocUEdPMgBnvPTvzs=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:614c19a1-6f61-4736-965f-c144c05a2647@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>auEyMO9KQ0i4kzSnH5OLeyov430vd4BmIQMKjzomyAc=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>JshSRYLjLTAdBU/Z9AMF5uMrOvAnyLeKCFFCEUvrZg4=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:8d8d4180-2fc2-47db-b7a3-3811dc434e25@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>2YrRWrrTjmqNO+R+8Uo30yhMj3KHefvVkQlaluGANFg=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>5F8qjUtPaccgKCyxjulvHCHsmkM5fcvnkKSJhbBW7/0=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:f0db2300-c31d-4ea4-b4b1-374e63059231@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>tSo6vfJt4bLq+L663dQbifRnoxuG2MzdphcO9dCi2M0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>+p2UyulEdbg4dz+4hJQ/EF+DqXZpnphou2jLnbs6vfM=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--p--
