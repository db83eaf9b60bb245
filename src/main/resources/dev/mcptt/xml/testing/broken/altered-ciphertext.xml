<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <session-type>prearranged</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Q3CdcN1lxPE2hDAWqqI7I7mw5QYA2DyKfVk1ejVSk70tfREARReAEsbPoYg+8cOOxDxgo4KG/PIP2La0AGpCcBKfvpdW92S38LgQ7RqeZg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>vQt4OmsQoTY/2jqraVfp0CeA3Ml72JS6o6EgsI+E9nt6y5xGDdDIYK2/DA775VF8oPHuYuvjtB0hZrZ3b7qbvGsFyd0mt1NZXbY=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>RuAOcXaImlpdz1sZTJo2AqJ6z5xd/QQw6zVYyALqtwq1pY6J7uZBjSKTl3QNgkXijVX23DTR158o2lWMXQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
    <alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>xdagmiAz5u88m73lpywqucLGbGaV47PBYxbx9FnHl8g8aMcL0O8kpcQBfmtid7vbzxyJK/Y6ajF5ijEt2Q==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind>
    <mc-org>Brandvæsen Nord</mc-org>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>Wsk/bkLPkOIWOtcZLDL8rugh+yO7qiOtd9GYmdrJYmXdkPCqwv5BZVd3azm7DTqBCaSUs/AFol55XTvSzK3VyH2wzCKKwI8RAnCgtUKSCyg0bjwRrXcQF8S801mHEfVCvIAh5Q==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
    <anyExt>
      <user-requested-priority>15</user-requested-priority>
    </anyExt>
  </mcptt-Params>
</mcpttinfo>
