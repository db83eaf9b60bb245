NOTIFY sip:radio-7@192.0.2.7:5060 SIP/2.0
Via: SIP/2.0/TCP 192.0.2.1:5060;branch=z9hG4bK-conference
Max-Forwards: 70
From: <sip:mcptt@fire.example>;tag=1
To: <sip:radio-7@ims.example>;tag=7
Call-ID: conference@192.0.2.1
CSeq: 1 NOTIFY
Contact: <sip:mcptt@192.0.2.1:5060;transport=tcp>
Subscription-State: active;expires=3600
Event: conference
Content-Type: multipart/mixed;boundary=part
Content-Length: 3755

--part
Content-Type: application/vnd.3gpp.mcptt-info+xml
Content-ID: <dc4929e6-99f9-04d4-c584-bc56c539b303@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcptt-Params><mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>WfT6odaWUqRIFfMwCGX/dY+ZhE5KqWazh/bNDnEOWsoEkBsvvxs5GB90kFMej7ptgOJw+/zot8I1Cvoy0DWA+rVp/ZURN3rFqmM=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri><mcptt-calling-group-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>UBJTFcblA4FgNqttxNF1znZb7WL9o1vSY2JAcxo3GP0qWnA4dVImRLVcoi8GZ6aDNHDozYXpcEPf1s3bJ5wx5kmYpnqFPdhxTnQKQI6g+A==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-group-id></mcptt-Params></mcpttinfo>

--part
Content-Type: application/conference-info+xml
Content-ID: <7dcd1494-81f8-de53-a525-54697cb1b072@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" xmlns:mcpttCI10="urn:3gpp:ns:mcpttConfInfo:1.0" entity="sip:station-south@fire.example" state="full" version="1"><conference-description/><users state="full"><user entity="sip:r6JMCCJvNS5ap11UnTxBPY1CZD7tWs9XRU8p2SPboiFPrm1UkEZkhL8=;iv=ZRKgE30oIchHoFt8;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"><endpoint entity="sip:192.0.2.7"><status>connected</status><mcpttCI10:functional-alias>sip:incident-commander@fire.example</mcpttCI10:functional-alias></endpoint></user><user entity="sip:OJXPE62yj8NXfcT9mDLoAUOHKpqgZrnMQVnPUD2_dFejR7wDcjeGwzA=;iv=NwkXoHSuefEhM68X;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encrypted.3gppnetwork.org"><endpoint entity="sip:192.0.2.2"><status>alerting</status></endpoint></user></users></conference-info>

--part
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:dc4929e6-99f9-04d4-c584-bc56c539b303@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>6lMkJy7K8ZwleVd0ElupR0Ap3Ik8yP7gnqWO7qX+/UQ=</DigestValue></Reference></SignedInfo><SignatureValue>2gabyUUnkQlyKVMpAbiR+s+ML/CFcDFs4AKSZ2Q2mvE=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod><SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"></SignatureMethod><Reference URI="cid:7dcd1494-81f8-de53-a525-54697cb1b072@mcptt-xml.invalid"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>QF1hqqDwVTXHR6iYBByVReNyx8uim0uc4VEbKA9TeKo=</DigestValue></Reference></SignedInfo><SignatureValue>fpHTavs/wD7PxqjVIVE158Ozcd2uCiepK3tBU+ksHMA=</SignatureValue><KeyInfo><KeyName>IAAAAQ==</KeyName></KeyInfo></Signature></signatures>
--part--
