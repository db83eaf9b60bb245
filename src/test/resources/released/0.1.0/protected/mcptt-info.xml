<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:mgktp="urn:3gpp:ns:mcpttGKTP:1.0" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-access-token type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>p5hgXoibBdrOpXzcWU4ViTYy/Pu6en0XFHwOH5ipsfl5uJPz7eiM8AWK6Fbaj56lo5VOZwFIAy4bP1daAyxOfBKDDR4=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-access-token>
    <session-type>chat</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>qsO4TgpxlnOG6rUNYskwQIzk7fG94VXEC/F1Gs/zg36Qc6hhzY/X57OVHkFqST0FhJKFC5QxZsh7udAwXoKQstc4ArzEXVNq</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>SlSQSqFMm+Fu4vFfBdf6+JMdjqTNtVqtEulfsNLVC5Vgx2gl+N3cC0kyeojZFZU0VK7/9c1zOx/snsfxZMpg5WMMHoa7tzE8</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-user-id>
    <mcptt-called-party-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>9WwNjPA+auD2MQJlQGcPZG7UhU17eCAPmnkood/PM5iComCeYQwhrXNIIpnXZfw7bVZzDpFW0h48nj7eswF1WDDoS35soTGC</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-called-party-id>
    <mcptt-calling-group-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>2QGjaCANApON4JWkZ3VONjBjPLkUy4Z4EbuCjAxuFRvzrXgdJOCcPEIqxmE68O2SRCCDLgZKgIXJ8kEIdI1Rio599t3I1Mxc</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-calling-group-id>
    <required type="Normal"><mcpttBoolean>false</mcpttBoolean></required>
    <emergency-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>qWOQemTuAxKnkVOd+sEsVnBWi2M/Vqp8bSToBIndvoohdceSQ1Tr51D+FR7qhLbKngeeMWE5lQ8uawkRdg==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></emergency-ind>
    <alert-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>+SeZR91PRw0TD9LRcnymK1F8xEtXqQo19PinLSaxclcd0ZLNJ+c42MX2yxKFJ6xQoc/bDHVPaM0clmiXCZQ=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></alert-ind>
    <imminentperil-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>xw5lodtzjsaNr8io+OwZZpDVX8mPG0gX3Ep8IycU/S87Xipg4RLLmLZH2Fzwr0t/ur/kEvulzbAEwPuHMw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></imminentperil-ind>
    <broadcast-ind>false</broadcast-ind>
    <mc-org>mc-org-12</mc-org>
    <floor-state>floor-idle</floor-state>
    <associated-group-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>RK2sMccq9BiKBJ0gOZGDv/S1aTRxveB69hJFgkQiLQBLYTOCUsTNfbkarrOpHUQFGFlthwMp3+iS0pWaZZUyARwc/TwYM9K57A==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></associated-group-id>
    <originated-by type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>SIxO6AGBO2iHklZYLqTGrI/z8yGdDALzpcoQj7IhFKFmJrI0+VUqqPG/xbaZiTnC0GEU9VPI/3De8xLJi+olgp9ITkO9WreR2w==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></originated-by>
    <MKFC-GKTPs>
      <mgktp:GKTP id="id-16" activationtime="2026-03-01T14:30:17">0012</mgktp:GKTP>
      <mgktp:on-network-regrouped-GKTPs temporary-MCPTT-group-ID="sip:unit-19@fire.example">
        <mgktp:GKTP id="id-20" activationtime="2026-03-01T14:30:21">0016</mgktp:GKTP>
      </mgktp:on-network-regrouped-GKTPs>
    </MKFC-GKTPs>
    <mcptt-client-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>tvBR2tXdC2U2d7TmTI5N/LVR/om9khJeBTR7IIJRYMQ0bX4I6Y24jjstvkMHrfhoXtDVIGn1nuJqbuAry8p3r24Egf3V</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-client-id>
    <alert-ind-rcvd type="Normal"><mcpttBoolean>true</mcpttBoolean></alert-ind-rcvd>
    <gw-mcptt-usage>false</gw-mcptt-usage>
    <anyExt>
      <ambient-listening-type>remote-init</ambient-listening-type>
      <release-reason>private-call-expiry</release-reason>
      <request-type>private-call-call-back-request</request-type>
      <req-type type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>BeU6fE1+rd+tX5sAaRYHiyrWChvlpIOocJk+6lKWbbIiyQsMmIbNjr9EdV+XJQjqhIJq87kjteXDj3zYicrLUma+5Ra62p+vhao0p7n1UoXTwjWxnnOcfcfWvpq6eQ==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></req-type>
      <resp-type type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>bUvnmd3unvGdjOljeHWajOyPZrtZptKda3b9X74hYG6qgw9HCmAAuOZNbEfIkBFTDI2Ka6AA4nIyxIaeiui1MGtLRAfeYPG6Z13oqRWvTefbAiAorB7rKTrmuSgL</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></resp-type>
      <response-type>private-call-call-back-response</response-type>
      <urgency-ind>low</urgency-ind>
      <time-of-request>2026-03-01T14:30:33</time-of-request>
      <selected-group-change-outcome>success</selected-group-change-outcome>
      <affiliation-required>false</affiliation-required>
      <remotely-initiated-call-outcome>success</remotely-initiated-call-outcome>
      <notify-remote-user>false</notify-remote-user>
      <functional-alias-URI type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>C8g+i5A7B6rO917qOcv5QHs1T7KOaaB5XPQlWoJL82osjQM7W/RKM94uUuQ7YF2aanaKOp0UOskY/Slx3U8uuq+MeLIEih5JkA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></functional-alias-URI>
      <user-requested-priority>40</user-requested-priority>
      <used-priority>41</used-priority>
      <emergency-alert-area-ind>false</emergency-alert-area-ind>
      <group-geo-area-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>MpYhL+/HaU6uQgvag11jonuE6PMErFOVEOvLlRkhryPZqOM5JCRg355RmbSELW8nY8AU2KlrtqlFmBxDEA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></group-geo-area-ind>
      <non-acknowledged-user type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>a9b8SKLGzdlN4hatPl7beJEixneLqCcsdKZ+moK75TxIGxp7gc0l3TX4xGM+uNghHvx1mxAzsLWKGc1bC2RNJtfSEEK6ASWhAA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></non-acknowledged-user>
      <call-to-functional-alias-ind>true</call-to-functional-alias-ind>
      <emergency-ind-rcvd type="Normal"><mcpttBoolean>false</mcpttBoolean></emergency-ind-rcvd>
      <call-transfer-ind>true</call-transfer-ind>
      <multiple-devices-ind type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>oca1jf2FJWgJ8WEXk5Vd2BNjwdVWawkJTZTgTgB3RKn1NYH5Lh1gwE1MdP2Z3Cfkrv2QAcj0UnD5bx4lbQY=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></multiple-devices-ind>
      <transfer-call-outcome>success</transfer-call-outcome>
      <called-functional-alias-URI type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>1GMj+IdVNH6+Z1xnN14/zPxYiDYE5DbbHXRYWrhHWLpAZi+KiI1TF52rw3CBLGmDrlpnGi24+YG2AQ7d5hBmCHKvb0Vj32NYUw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></called-functional-alias-URI>
      <call-forwarding-ind>true</call-forwarding-ind>
      <forwarding-call-outcome>success</forwarding-call-outcome>
      <forwarding-immediate-list>
        <entry>
          <uri-entry>sip:unit-52@fire.example</uri-entry>
          <display-name>display-name-53</display-name>
        </entry>
      </forwarding-immediate-list>
      <forwarding-other-list>
        <entry>
          <uri-entry>sip:unit-54@fire.example</uri-entry>
          <display-name>display-name-55</display-name>
        </entry>
      </forwarding-other-list>
      <forwarding-reason>immediate</forwarding-reason>
      <PrivateCallKMSURI>
        <PrivateCallKMSURI>
          <uri-entry>sip:unit-57@fire.example</uri-entry>
          <display-name>display-name-58</display-name>
        </PrivateCallKMSURI>
      </PrivateCallKMSURI>
      <binding-ind>false</binding-ind>
      <binding-fa-uri>sip:unit-60@fire.example</binding-fa-uri>
      <unbinding-fa-uri>sip:unit-61@fire.example</unbinding-fa-uri>
      <replaces-header-value>call-9;from-9;to-9</replaces-header-value>
      <transfer-announced-ind>false</transfer-announced-ind>
      <forwarding-sequence-number>65</forwarding-sequence-number>
      <forwarded-by-mcptt-id>sip:unit-65@fire.example</forwarded-by-mcptt-id>
      <forwarded-by-functional-alias>sip:unit-66@fire.example</forwarded-by-functional-alias>
      <forwarding-target-id>sip:unit-67@fire.example</forwarding-target-id>
      <forwarding-target-is-functional-alias>true</forwarding-target-is-functional-alias>
      <forwarding-target-orig-id>sip:unit-69@fire.example</forwarding-target-orig-id>
      <end-to-end-security>true</end-to-end-security>
      <call-participants-criterias>call-participants-criterias-71</call-participants-criterias>
      <preconfigured-group-id>sip:unit-72@fire.example</preconfigured-group-id>
      <adhoc-grp-emg-alert-grp-ind>false</adhoc-grp-emg-alert-grp-ind>
      <migration-auth-result type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>5TwlZFVZ97Zv1AdZ+noKb+YFny5jtgKZgSnbrwQUfzV1Q2swjFuWynxwmai02OmeVza5601gR0szgb5Cvw==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></migration-auth-result>
      <partner-mcptt-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>I3+PgCa9CNQSk09G4dpOlGkmmju520egTHGeIe+kUstTW7zbhhKMJ0scoWoyZvg5uR9gpYFWc5uR3F0nWg2ZMJOWKQd5SmaEOA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></partner-mcptt-id>
      <selected-user-profile-index type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>u4vAXFeSg+S6H4CT95CDbX4NMrcKfi1q7iEm4fYbsCyUpP4Y/OfU7trsEgaMG8G2RXmcCsch3pmmTmbvYN5Q83Ha9gVd3T8=</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></selected-user-profile-index>
      <primary-mcptt-id type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>A8l/4EQvCL026N5Th/JPAAxDEj0p9CXftUWGQcoGS5DNR+0yV96xH2LeCJkGzoWQGf9Y9Nyga3TxjajoziS/LQp5iEsvnnWUjA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></primary-mcptt-id>
      <adhoc-emergency-ind>true</adhoc-emergency-ind>
      <adhoc-alert-ind>false</adhoc-alert-ind>
      <adhoc-additional-information>adhoc-additional-information-80</adhoc-additional-information>
      <adhoc-emergency-ind-rcvd>false</adhoc-emergency-ind-rcvd>
      <adhoc-alert-ind-rcvd>true</adhoc-alert-ind-rcvd>
      <adhoc-alert-participant-list>
        <entry>
          <uri-entry>sip:unit-83@fire.example</uri-entry>
          <display-name>display-name-84</display-name>
        </entry>
      </adhoc-alert-participant-list>
      <adhoc-alert-participant-not-ack-list>
        <entry>
          <uri-entry>sip:unit-85@fire.example</uri-entry>
          <display-name>display-name-86</display-name>
        </entry>
      </adhoc-alert-participant-not-ack-list>
      <location-of-functional-alias-URI type="Normal"><mcpttURI>sip:unit-87@fire.example</mcpttURI></location-of-functional-alias-URI>
      <connected-functional-alias-URI type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>bzDYga4z1NN2d5gaJnKLOv33k8p6YoTkhEbIHtGEsovosMJyfj4Q/arWXlcOdXWE6wHxsgaLd0qAhs7J34t3X0OnoNpgHFpKlA==</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></connected-functional-alias-URI>
      <ric-app-level-priority>ric-app-level-priority-89</ric-app-level-priority>
      <ric-commencement-mode>ric-commencement-mode-90</ric-commencement-mode>
      <remotely-initiated-call-request-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></remotely-initiated-call-request-ind>
    </anyExt>
  </mcptt-Params>
  <anyExt>
    <private-call-params>
      <floor-control/>
      <implicit-floor/>
      <manual-commencement/>
    </private-call-params>
  </anyExt>
</mcpttinfo>
