NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcdata-group-status@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1651

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <8318273a-3d15-44bf-b5a1-6f9c9941afab@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcdataPI10="urn:3gpp:ns:mcdataPresInfo:1.0" xmlns:mcdataPIFA10="urn:3gpp:ns:mcdataPresInfoFA:1.0" entity="sip:foLme401cRCc3S0xn3YPwyaPlvmbjKfA1BwkZClI+sRzhG4+i81wh2KnnXgUGA==;iv=yaiKPS0sSWysr4LU;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"><tuple id="sip:engine-7@fire.example"><status><mcdataPI10:affiliation client="urn:uuid:0b6f5c1e-7a52-4d0c-9a53-2f6f0d3c8e11"/><mcdataPIFA10:functionalAlias user="sip:engine-7@fire.example"/></status></tuple><mcdataPI10:groupStatus ModifiedBy="sip:engine-7@fire.example">emergency</mcdataPI10:groupStatus></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:8318273a-3d15-44bf-b5a1-6f9c9941afab@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>nugO8BrABnASkx7jNLVdsrEc/ddlAIO1g+9KswOGFIk=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>arR8azzrygE3D0Eq2iRLDBfkxeSYxl6D9P+x5CtGkHg=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
