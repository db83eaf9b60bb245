<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <Report ReportType="NonEmergency">
    <TriggerId>periodic</TriggerId>
    <CurrentLocation>
      <CurrentServingEcgi type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>05ovlrI59a8TageQ6e7lQOQw6WFtv1Dvpw9jkr2H7LPsMRzhTfNduRFSdvg34Vzp5/K+OF7zDqTPss1WZV5Huo6IU/LwEWsKBUfp</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></CurrentServingEcgi>
      <CurrentCoordinate>
        <longitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>F8aJD5JutKvJkU63v6vZ3AP/2OCiKTuTilo3WxMOlmyVoTBQZjjyJr6XywRkho6xAeZlVWKkNKx+29o=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></longitude>
        <latitude type="Normal"><threebytes>5189388</threebytes></latitude>
        <anyExt>
          <altitude type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>4dhejmevgAjz81BfoFAQcONsWd2dBxyGiPdc5k6gQQJ4cNrMTD2VpYiS+VIrKPlnbGHx</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></altitude>
          <horizontalaccuracy type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>+gjHx3HNUx8nU+ygv3yYbhxWQBJmf0q2VbepRESk/At9WXYsGajIPMv0+OyBr9IaxNs6FjH09uFP4VtE1G3ejphtW2velMk9otUifUUe9mIjIqw=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></horizontalaccuracy>
        </anyExt>
      </CurrentCoordinate>
      <anyExt>
        <locTimestamp>2026-03-01T14:30:05Z</locTimestamp>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>
