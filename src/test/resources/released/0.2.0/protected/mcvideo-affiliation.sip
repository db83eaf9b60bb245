PUBLISH sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcvideo-affiliation@192.0.2.10
CSeq: 1 PUBLISH
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1556

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <51d28ece-b631-4868-af0e-b673bce8f244@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcvideoPI10="urn:3gpp:ns:mcvideoPresInfo:1.0" entity="sip:CMCGkjl1vidwWDIN/mQolTdbfcUrjIq3dQ9DkH+dmYPOtSH0pR278aU=;iv=2LYopcXszFcKz4+v;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><tuple id="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"><status><mcvideoPI10:affiliation group="sip:vAiVEDmdhgcjc1BwLCsyTLetDlPKD34tZVi7T7foK4l+0MvWglYV/jlf71GqdQ==;iv=6X6T/UeqUctRtKJP;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/></status></tuple></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:51d28ece-b631-4868-af0e-b673bce8f244@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>tL12muXKYLaxp4vEBFF/lR5LB77Hxg/L2FPmGflqvE4=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>H7u+yikqLlpLr+Kes5PU89zwZrFnb1gUdU6qu6Pvlec=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
