NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcvideo-group-status@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1659

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <49e2bc19-f814-443e-8572-afb127a113e6@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcvideoPI10="urn:3gpp:ns:mcvideoPresInfo:1.0" xmlns:mcvideoPIFA10="urn:3gpp:ns:mcvideoPresInfoFA:1.0" entity="sip:Mooanv2NIb8qRPNMtl10Txb9IRVh9O56eXFC4p/090fnChOrV4RakQePjCsfCA==;iv=nMJF/jSAEl9Rc6rm;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><tuple id="sip:engine-7@fire.example"><status><mcvideoPI10:affiliation client="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"/><mcvideoPIFA10:functionalAlias user="sip:engine-7@fire.example"/></status></tuple><mcvideoPI10:groupStatus ModifiedBy="sip:engine-7@fire.example">emergency</mcvideoPI10:groupStatus></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:49e2bc19-f814-443e-8572-afb127a113e6@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>MrEhAmyWqIcay7vEcv1YXVJlPzQx6Qs5h8NylLsrBMY=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>C5vU1hbUMCefUrrHU0C70d6YIS+jUG75HAvA9WYCMsM=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
