<?xml version="1.0" encoding="UTF-8"?>
<signatures xmlns="urn:3gpp:ns:mcpttSignedDoc:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
  <ds:Signature Id="id-1">
    <ds:SignedInfo Id="id-2">
      <ds:CanonicalizationMethod Algorithm="sip:unit-3@fire.example"/>
      <ds:SignatureMethod Algorithm="sip:unit-4@fire.example"/>
      <ds:Reference Id="id-5" URI="cid:part-6@fire.example" Type="sip:unit-7@fire.example">
        <ds:Transforms>
          <ds:Transform Algorithm="sip:unit-8@fire.example"/>
        </ds:Transforms>
        <ds:DigestMethod Algorithm="sip:unit-9@fire.example"/>
        <ds:DigestValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</ds:DigestValue>
      </ds:Reference>
    </ds:SignedInfo>
    <ds:SignatureValue Id="id-11">QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</ds:SignatureValue>
    <ds:KeyInfo Id="id-13">
      <ds:KeyName>IAAAAQ==</ds:KeyName>
    </ds:KeyInfo>
    <ds:Object/>
  </ds:Signature>
</signatures>
