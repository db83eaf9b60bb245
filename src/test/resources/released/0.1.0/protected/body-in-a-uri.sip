MESSAGE sip:server@fire.example SIP/2.0
Call-ID: body-in-a-uri@fire.example
Content-Type: multipart/mixed;boundary=p
Content-Length: 1806

--p
Content-Type: application/resource-lists+xml
Content-ID: <95329d82-7837-4c92-9d60-c27ccd87f2e0@mcptt-xml.invalid>

<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">
  <list>
    <entry uri="sip:KW1yhVEh+MzcLhkTX8vuY3R8+RaawxsZsbop8fp4k7hZvebERbmzK7ezJPLwI+jrd0D6hK4f7pd/aIvqcSqrWToc4E/opQZUQXqFYgQybjddRIjtOKyPqXXj7eiGFffZFYZLBmb+XlyAqcJH3l2uFQP2xPUS6gUUiJDY+hgTofVVOAYBGbHeM4Foe+F25CnHozPCxkNuYj5aidHMYVRzP7QSBdey3RJO+VO6JIRl/BUnamvcVdETWo6wMW/UAh606hCeTZ4TTqSqQXj0hGJQ/yqkz3LvMprIDFzy7mmvNuSIZ/X7OE2Q5TgS9vdF6NaLhz2GxUvP9yDibCn/Z1BrByWbeSP/sO5pugG1v06MsKr6yWFP9psBOmfXsN0gf5kFu5m+djh8eYAt5kjcmq4iOweiElwNW4JFmcE1oeaeVrmfGcyIUoOQjb9md/iORMUT04pBFqF+xuXHn2vBXY1kkxomQ5NfkeVjba13UB5TI7GP9/Fwtk8FnAJELGCkIjIIQO419r1aP32u9lhaLUjvzyGl4QLJHuI+buWeTX5hRukQo9/39ZkrvOSGQ5zZBZJPgkzaNTHuyLGPeaO/IX7ITcZ6I/rY;iv=cX1S9DlsdCvw7YUu;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org"/>
  </list>
</resource-lists>

--p
Content-Type: application/vnd.3gpp.mcptt-signed+xml

<?xml version="1.0" encoding="UTF-8"?><signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0"><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/><ds:Reference URI="cid:95329d82-7837-4c92-9d60-c27ccd87f2e0@mcptt-xml.invalid"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>3jRiWxh4dfI3/MXO61JZk++8/vTo7lEQK4URzaCYq0g=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>jKHqtoCdthFhatLsbKCUiyZjaCGPiUFKULrv4HXqykI=</ds:SignatureValue><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>
--p--
