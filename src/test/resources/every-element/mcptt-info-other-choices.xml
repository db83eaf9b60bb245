<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:mgktp="urn:3gpp:ns:mcpttGKTP:1.0" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#">
  <mcptt-Params>
    <mcptt-access-token type="Normal"><mcpttString>mcpttstring-1</mcpttString></mcptt-access-token>
    <session-type>adhoc</session-type>
    <mcptt-request-uri type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:unit-3@fire.example</mcpttURI></mcptt-calling-user-id>
    <mcptt-called-party-id type="Normal"><mcpttURI>sip:unit-4@fire.example</mcpttURI></mcptt-called-party-id>
    <mcptt-calling-group-id type="Normal"><mcpttURI>sip:unit-5@fire.example</mcpttURI></mcptt-calling-group-id>
    <required type="Normal"><mcpttBoolean>false</mcpttBoolean></required>
    <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
    <alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind>
    <imminentperil-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></imminentperil-ind>
    <broadcast-ind>false</broadcast-ind>
    <mc-org>mc-org-11</mc-org>
    <floor-state>floor-taken</floor-state>
    <associated-group-id type="Normal"><mcpttURI>sip:unit-13@fire.example</mcpttURI></associated-group-id>
    <originated-by type="Normal"><mcpttURI>sip:unit-14@fire.example</mcpttURI></originated-by>
    <MKFC-GKTPs>
      <mgktp:GKTP id="id-15" activationtime="2026-03-01T14:30:16">0011</mgktp:GKTP>
      <mgktp:on-network-regrouped-GKTPs temporary-MCPTT-group-ID="sip:unit-18@fire.example">
        <mgktp:GKTP id="id-19" activationtime="2026-03-01T14:30:20">0015</mgktp:GKTP>
      </mgktp:on-network-regrouped-GKTPs>
    </MKFC-GKTPs>
    <mcptt-client-id type="Normal"><mcpttString>mcpttstring-22</mcpttString></mcptt-client-id>
    <alert-ind-rcvd type="Normal"><mcpttBoolean>true</mcpttBoolean></alert-ind-rcvd>
    <gw-mcptt-usage>false</gw-mcptt-usage>
    <anyExt>
      <ambient-listening-type>local-init</ambient-listening-type>
      <release-reason>authentication of the MIKEY-SAKE I_MESSAGE failed</release-reason>
      <request-type>fa-group-binding-req</request-type>
      <req-type type="Normal"><mcpttString>emergency-remote-floor-request-trigger</mcpttString></req-type>
      <resp-type type="Normal"><mcpttString>ad-hoc-emergency-alert-participant-criteria-modification</mcpttString></resp-type>
      <response-type>forward-private-call-response</response-type>
      <urgency-ind>high</urgency-ind>
      <time-of-request>2026-03-01T14:30:32</time-of-request>
      <selected-group-change-outcome>fail</selected-group-change-outcome>
      <affiliation-required>false</affiliation-required>
      <remotely-initiated-call-outcome>fail</remotely-initiated-call-outcome>
      <notify-remote-user>false</notify-remote-user>
      <functional-alias-URI type="Normal"><mcpttURI>sip:unit-37@fire.example</mcpttURI></functional-alias-URI>
      <user-requested-priority>39</user-requested-priority>
      <used-priority>40</used-priority>
      <emergency-alert-area-ind>false</emergency-alert-area-ind>
      <group-geo-area-ind>true</group-geo-area-ind>
      <non-acknowledged-user type="Normal"><mcpttURI>sip:unit-42@fire.example</mcpttURI></non-acknowledged-user>
      <call-to-functional-alias-ind>true</call-to-functional-alias-ind>
      <emergency-ind-rcvd type="Normal"><mcpttBoolean>false</mcpttBoolean></emergency-ind-rcvd>
      <call-transfer-ind>true</call-transfer-ind>
      <multiple-devices-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></multiple-devices-ind>
      <transfer-call-outcome>fail</transfer-call-outcome>
      <called-functional-alias-URI type="Normal"><mcpttURI>sip:unit-48@fire.example</mcpttURI></called-functional-alias-URI>
      <call-forwarding-ind>true</call-forwarding-ind>
      <forwarding-call-outcome>fail</forwarding-call-outcome>
      <forwarding-immediate-list>
        <entry>
          <uri-entry>sip:unit-51@fire.example</uri-entry>
          <display-name>display-name-52</display-name>
        </entry>
      </forwarding-immediate-list>
      <forwarding-other-list>
        <entry>
          <uri-entry>sip:unit-53@fire.example</uri-entry>
          <display-name>display-name-54</display-name>
        </entry>
      </forwarding-other-list>
      <forwarding-reason>migrated</forwarding-reason>
      <PrivateCallKMSURI>
        <PrivateCallKMSURI>
          <uri-entry>sip:unit-56@fire.example</uri-entry>
          <display-name>display-name-57</display-name>
        </PrivateCallKMSURI>
      </PrivateCallKMSURI>
      <binding-ind>false</binding-ind>
      <binding-fa-uri>sip:unit-59@fire.example</binding-fa-uri>
      <unbinding-fa-uri>sip:unit-60@fire.example</unbinding-fa-uri>
      <replaces-header-value>call-9;from-9;to-9</replaces-header-value>
      <transfer-announced-ind>false</transfer-announced-ind>
      <forwarding-sequence-number>64</forwarding-sequence-number>
      <forwarded-by-mcptt-id>sip:unit-64@fire.example</forwarded-by-mcptt-id>
      <forwarded-by-functional-alias>sip:unit-65@fire.example</forwarded-by-functional-alias>
      <forwarding-target-id>sip:unit-66@fire.example</forwarding-target-id>
      <forwarding-target-is-functional-alias>true</forwarding-target-is-functional-alias>
      <forwarding-target-orig-id>sip:unit-68@fire.example</forwarding-target-orig-id>
      <end-to-end-security>true</end-to-end-security>
      <call-participants-criterias>call-participants-criterias-70</call-participants-criterias>
      <preconfigured-group-id>sip:unit-71@fire.example</preconfigured-group-id>
      <adhoc-grp-emg-alert-grp-ind>false</adhoc-grp-emg-alert-grp-ind>
      <migration-autho-result type="Normal"><mcpttBoolean>true</mcpttBoolean></migration-autho-result>
      <partner-mcptt-id type="Normal"><mcpttURI>sip:unit-74@fire.example</mcpttURI></partner-mcptt-id>
      <selected-user-profile-index type="Encrypted"><xenc:EncryptedData Type="http://www.w3.org/2001/04/xmlenc#Content"><xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/><ds:KeyInfo><ds:KeyName>IAAAAQ==</ds:KeyName></ds:KeyInfo><xenc:CipherData><xenc:CipherValue>QUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJDQUJD</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData></selected-user-profile-index>
      <primary-mcptt-id type="Normal"><mcpttURI>sip:unit-75@fire.example</mcpttURI></primary-mcptt-id>
      <adhoc-emergency-ind>false</adhoc-emergency-ind>
      <adhoc-alert-ind>true</adhoc-alert-ind>
      <adhoc-additional-information>adhoc-additional-information-78</adhoc-additional-information>
      <adhoc-emergency-ind-rcvd>true</adhoc-emergency-ind-rcvd>
      <adhoc-alert-ind-rcvd>false</adhoc-alert-ind-rcvd>
      <adhoc-alert-participant-list>
        <entry>
          <uri-entry>sip:unit-81@fire.example</uri-entry>
          <display-name>display-name-82</display-name>
        </entry>
      </adhoc-alert-participant-list>
      <adhoc-alert-participant-not-ack-list>
        <entry>
          <uri-entry>sip:unit-83@fire.example</uri-entry>
          <display-name>display-name-84</display-name>
        </entry>
      </adhoc-alert-participant-not-ack-list>
      <location-of-functional-alias-URI type="Normal"><mcpttURI>sip:unit-85@fire.example</mcpttURI></location-of-functional-alias-URI>
      <connected-functional-alias-URI type="Normal"><mcpttURI>sip:unit-86@fire.example</mcpttURI></connected-functional-alias-URI>
    </anyExt>
  </mcptt-Params>
  <anyExt>
    <ric-app-level-priority>ric-app-level-priority-87</ric-app-level-priority>
    <ric-commencement-mode>ric-commencement-mode-88</ric-commencement-mode>
    <remotely-initiated-call-request-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></remotely-initiated-call-request-ind>
    <private-call-params>
      <without-floor-control/>
      <without-implicit-floor/>
      <automatic-commencement/>
    </private-call-params>
  </anyExt>
</mcpttinfo>
