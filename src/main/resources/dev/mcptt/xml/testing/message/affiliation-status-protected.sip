NOTIFY sip:radio-7@192.0.2.7:5060 SIP/2.0
Via: SIP/2.0/TCP 192.0.2.1:5060;branch=z9hG4bK-affiliations
Max-Forwards: 70
From: <sip:mcptt@fire.example>;tag=1
To: <sip:radio-7@ims.example>;tag=7
Call-ID: affiliations@192.0.2.1
CSeq: 1 NOTIFY
Contact: <sip:mcptt@192.0.2.1:5060;transport=tcp>
Subscription-State: active;expires=3600
Event: presence
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 1971

--mcptt-boundary
Content-Type: application/pidf+xml
Content-ID: <2dd53722-c31a-4d85-e11a-dd2007666f30@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" entity="sip:e_3aFIIhsKDTASPdk58ywKkXFXT7rCmjqHCMe8lBkqC__YYIj3YNxH8=;iv=d83D-alg2PqaCYSk;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"><tuple id="sip:I6grd-G6Dd98y0u8TTKTbkkOdZwCtXxHYghrhbvIdaOX3jqPUKdo9WYS0mOvtBAzwuZ4yYFkD8XiR_8DGQ==;iv=3_thR8RzNNWnVllg;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"><status><mcpttPI10:affiliation group="sip:cbQQxUlAfiD3idyc5KckMOKMJYNFUi14_u8Wg1xMBJ2-tuzCykxoYj3u9SGXTw==;iv=EYGIUz1Qt7UyJoyc;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org" status="affiliated" expires="2026-03-02T14:30:00Z"/><mcpttPI10:affiliation group="sip:yzDDX_Lf1QiMf6TI849Ho5o_ch0bgDVnZRXIUMfi3Pd06tn62mGKi_upHHmD-Q==;iv=4sZJamTU7-w1aOP8;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org" status="affiliating"/></status></tuple><mcpttPI10:p-id>publish-8</mcpttPI10:p-id></presence>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:2dd53722-c31a-4d85-e11a-dd2007666f30@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>JAY4Ruu5kh7hTysL4Hv9SYXXX4ERgka+BHSPxT2Swho=</DigestValue></Reference></SignedInfo><SignatureValue>ON1PeJqk31n6zuL365+02UtuM1nuN0z6o904iVnDtUo=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature></signatures>
--mcptt-boundary--
