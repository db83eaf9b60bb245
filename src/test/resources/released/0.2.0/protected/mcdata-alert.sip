MESSAGE sip:participating@fire.example SIP/2.0
Via: SIP/2.0/TCP 192.0.2.10;branch=z9hG4bK-stored
From: <sip:engine-7@fire.example>;tag=1
To: <sip:participating@fire.example>
Call-ID: mcdata-alert@192.0.2.10
CSeq: 1 MESSAGE
Content-Type: multipart/mixed;boundary=mcptt-boundary
Content-Length: 3778

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcdata-info+xml
Content-ID: <0a9551fe-3d94-466d-9a30-b485078d8021@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"><mcdata-Params><mcdata-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>vI7uf9DGafX4IPhqkoOlmAQd5SiakU1uQrTgPN4qYHrQrCp4ET31dzXz6uiHblBxRCDKo6VBPS7rGBpXWmexidqvl6yJNFKef/4fqVKZL0a4</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcdata-request-uri><alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>ibzqw93zV7SEAOKxZBFi5clc6Od6lU545/nU+Wu2PrjceJhRNqLsllQrQDMZmMs89JHkQzujmVdQ6Kv7yJKu</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind><mcdata-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>T7lXb5/Q0H/GPnbl4tmU5arsu5GY748kWQ2r35QzXXzkDWatN6KTtf1HYsBhPAPqmPK1jaNTWCBp3P17E2qbJQBChMuNQZjj5uT6urMYYUS3ZGj0w0p5GLI6TbduJyVaX5KMIAM4</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcdata-client-id></mcdata-Params></mcdatainfo>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcdata-location-info+xml
Content-ID: <3bec09b7-36df-4277-90bd-c2b80b9b0218@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcdataLocationInfo:1.0"><Report ReportType="Emergency"><CurrentLocation><CurrentCoordinate><longitude type="Normal"><threebytes>13483787</threebytes></longitude><latitude type="Normal"><threebytes>11506271</threebytes></latitude></CurrentCoordinate></CurrentLocation></Report></location-info>

--mcptt-boundary
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:0a9551fe-3d94-466d-9a30-b485078d8021@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>H/kY8Ejz/foo+NoCSVrrAV4I12EE+/jMPvAotMD/Slo=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>JXBUAbggxWS769E1T1sjvqnuri6xGMXE9nqdGa2CvPc=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:3bec09b7-36df-4277-90bd-c2b80b9b0218@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>OUnJKNV/9qa+kfkDqQljmzdzyM2nbE3i2EEfvrKQTwY=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>HLOe8O6r1Usi/Ehlh0wN2mRhS7S8edwUrbrTz+HJVv8=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--mcptt-boundary--
