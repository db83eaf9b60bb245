PUBLISH sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcdata-affiliation@192.0.2.10
CSeq: 1 PUBLISH
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1553

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <a743bab2-a97a-4059-a248-a1dae3036681@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcdataPI10="urn:3gpp:ns:mcdataPresInfo:1.0" entity="sip:uDh5WDVGrqmA+G2ue1SGw+CgEfGuqo2vKqaAixXf43XtUabfzqewSfM=;iv=DTj1HTJJTBn/tmN/;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><tuple id="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"><status><mcdataPI10:affiliation group="sip:7s1rr++qOdxpnTOKNbt7JUeJtlkIT13JiLs+J8pUPLwZVjy8zfr9R3Wps2JXOQ==;iv=Y0jbKJrdHYaT/vxX;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/></status></tuple></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:a743bab2-a97a-4059-a248-a1dae3036681@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>ovX63MrJRpPbzcb/VHVvdvOeqip1D6Op9osDQLjClvM=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>5t2exiBCpD/XGi46P4ejC55BNK0vKTlO1b1wCxpWLjY=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
