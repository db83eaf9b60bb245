<?xml version="1.0" encoding="UTF-8"?>
<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcdata-Params>
    <mcdata-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcdata-request-uri>
  </mcdata-Params>
</mcdatainfo>
