<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" xmlns:mgktp="urn:3gpp:ns:mcpttGKTP:1.0">
  <mcptt-Params>
    <mcptt-access-token type="Normal"><mcpttString>mcpttstring-1</mcpttString></mcptt-access-token>
    <session-type>chat</session-type>
    <mcptt-request-uri type="Normal"><mcpttURI>sip:unit-3@fire.example</mcpttURI></mcptt-request-uri>
    <mcptt-calling-user-id type="Normal"><mcpttURI>sip:unit-4@fire.example</mcpttURI></mcptt-calling-user-id>
    <mcptt-called-party-id type="Normal"><mcpttURI>sip:unit-5@fire.example</mcpttURI></mcptt-called-party-id>
    <mcptt-calling-group-id type="Normal"><mcpttURI>sip:unit-6@fire.example</mcpttURI></mcptt-calling-group-id>
    <required type="Normal"><mcpttBoolean>false</mcpttBoolean></required>
    <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
    <alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind>
    <imminentperil-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></imminentperil-ind>
    <broadcast-ind>false</broadcast-ind>
    <mc-org>mc-org-12</mc-org>
    <floor-state>floor-idle</floor-state>
    <associated-group-id type="Normal"><mcpttURI>sip:unit-14@fire.example</mcpttURI></associated-group-id>
    <originated-by type="Normal"><mcpttURI>sip:unit-15@fire.example</mcpttURI></originated-by>
    <MKFC-GKTPs>
      <mgktp:GKTP id="id-16" activationtime="2026-03-01T14:30:17">0012</mgktp:GKTP>
      <mgktp:on-network-regrouped-GKTPs temporary-MCPTT-group-ID="sip:unit-19@fire.example">
        <mgktp:GKTP id="id-20" activationtime="2026-03-01T14:30:21">0016</mgktp:GKTP>
      </mgktp:on-network-regrouped-GKTPs>
    </MKFC-GKTPs>
    <mcptt-client-id type="Normal"><mcpttString>mcpttstring-23</mcpttString></mcptt-client-id>
    <alert-ind-rcvd type="Normal"><mcpttBoolean>true</mcpttBoolean></alert-ind-rcvd>
    <gw-mcptt-usage>false</gw-mcptt-usage>
    <anyExt>
      <ambient-listening-type>remote-init</ambient-listening-type>
      <release-reason>private-call-expiry</release-reason>
      <request-type>private-call-call-back-request</request-type>
      <req-type type="Normal"><mcpttString>mc-service-authorisation-notify-request</mcpttString></req-type>
      <resp-type type="Normal"><mcpttString>get-userlist-adhoc-group-call-response</mcpttString></resp-type>
      <response-type>private-call-call-back-response</response-type>
      <urgency-ind>low</urgency-ind>
      <time-of-request>2026-03-01T14:30:33</time-of-request>
      <selected-group-change-outcome>success</selected-group-change-outcome>
      <affiliation-required>false</affiliation-required>
      <remotely-initiated-call-outcome>success</remotely-initiated-call-outcome>
      <notify-remote-user>false</notify-remote-user>
      <functional-alias-URI type="Normal"><mcpttURI>sip:unit-38@fire.example</mcpttURI></functional-alias-URI>
      <user-requested-priority>40</user-requested-priority>
      <used-priority>41</used-priority>
      <emergency-alert-area-ind>false</emergency-alert-area-ind>
      <group-geo-area-ind>true</group-geo-area-ind>
      <non-acknowledged-user type="Normal"><mcpttURI>sip:unit-43@fire.example</mcpttURI></non-acknowledged-user>
      <call-to-functional-alias-ind>true</call-to-functional-alias-ind>
      <emergency-ind-rcvd type="Normal"><mcpttBoolean>false</mcpttBoolean></emergency-ind-rcvd>
      <call-transfer-ind>true</call-transfer-ind>
      <multiple-devices-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></multiple-devices-ind>
      <transfer-call-outcome>success</transfer-call-outcome>
      <called-functional-alias-URI type="Normal"><mcpttURI>sip:unit-49@fire.example</mcpttURI></called-functional-alias-URI>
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
      <migration-auth-result type="Normal"><mcpttBoolean>true</mcpttBoolean></migration-auth-result>
      <partner-mcptt-id type="Normal"><mcpttURI>sip:unit-75@fire.example</mcpttURI></partner-mcptt-id>
      <selected-user-profile-index type="Normal"><user-profile-index>77</user-profile-index></selected-user-profile-index>
      <primary-mcptt-id type="Normal"><mcpttURI>sip:unit-77@fire.example</mcpttURI></primary-mcptt-id>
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
      <connected-functional-alias-URI type="Normal"><mcpttURI>sip:unit-88@fire.example</mcpttURI></connected-functional-alias-URI>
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
