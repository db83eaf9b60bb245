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
Content-ID: <bf81f5aa-b1d6-43e8-938e-06dee229cba5@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:0ywY3VrCAdgI9095O9D9QpcmFYlRoUuK+vs6CTkgRKsRK9+lIksDmEc=;iv=Sxahh4OBwCRM0WAP;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org">
  <tuple id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <status>
      <mcpttPI10:affiliation group="sip:1nW4t8Q1M8LMoyEAq9hWPLHggj0Uz4G88xGjceVMJyxFQ/Qg6LIVFcKL0UX3yQ==;iv=A0vIdsomyg7JxN7h;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/>
      <mcpttPI10:affiliation group="sip:PUR6+XhHrmCA8IpyLOYVxCOmZhQZ7fLd4pOF3LoIAvclg/ar8/tK8Nz3ndmb8g==;iv=qqwY6XdWCl7m5Mvs;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/>
    </status>
  </tuple>
  <mcpttPI10:p-id>publish-8</mcpttPI10:p-id>
</presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:bf81f5aa-b1d6-43e8-938e-06dee229cba5@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>Pr07pT2muXrxKdv1zk8Bs3EKs9KcFBpccegcV9O3h7c=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>U68rwJKJCVcnCAr536qsDiEolHUuIMZ4DXWBS7RPu+0=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
