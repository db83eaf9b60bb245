NOTIFY sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: document-change@192.0.2.10
CSeq: 1 NOTIFY
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 2170

--mcptt-boundary
Content-Type: application/xcap-diff+xml
Content-ID: <b7ea24c5-a0ae-4bd5-8ebe-0f631adbc429@mcptt-xml.invalid>

<xcap-diff xmlns="urn:ietf:params:xml:ns:xcap-diff" xcap-root="https://cms.fire.example/"><document sel="org.3gpp.mcptt.user-profile/users/engine-7/profile.xml" new-etag="b2" previous-etag="a1"/></xcap-diff>
--mcptt-boundary
Content-Type: application/vnd.oma.poc.groups+xml
Content-ID: <3e709474-9447-466a-b27a-a2cffc17785f@mcptt-xml.invalid>

<group xmlns="urn:oma:xml:poc:list-service"><list-service uri="sip:station-north@fire.example"><list><entry uri="sip:engine-7@fire.example"/></list></list-service></group>
--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:b7ea24c5-a0ae-4bd5-8ebe-0f631adbc429@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>O6pmCWdSOuqqNyZ8zUGuGRWFmIStZlJDfXSklgvZvFE=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>074QhOQ1DnTy1uVvxv1cPi44gA/ABsOgD8H95WdtEa0=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:3e709474-9447-466a-b27a-a2cffc17785f@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>iP5XopjNetCMOAa76y9kTzmHwTHVDByIicvu36Vom9k=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>fHyENRlpYfQ85KAAsFIIDytDDIlIZyVth9+kFvoPeyY=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
