<?xml version="1.0" encoding="UTF-8"?>
<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0">
  <mcvideo-Params>
    <mcvideo-access-token type="Normal"><mcvideoString>mcvideo-access-token-1</mcvideoString></mcvideo-access-token>
    <session-type>chat</session-type>
    <mcvideo-request-uri type="Normal"><mcvideoURI>sip:unit-3@fire.example</mcvideoURI></mcvideo-request-uri>
    <mcvideo-calling-user-id type="Normal"><mcvideoURI>sip:unit-4@fire.example</mcvideoURI></mcvideo-calling-user-id>
    <mcvideo-called-party-id type="Normal"><mcvideoURI>sip:unit-5@fire.example</mcvideoURI></mcvideo-called-party-id>
    <mcvideo-calling-group-id type="Normal"><mcvideoURI>sip:unit-6@fire.example</mcvideoURI></mcvideo-calling-group-id>
    <required type="Normal"><mcvideoBoolean>true</mcvideoBoolean></required>
    <emergency-ind type="Normal"><mcvideoBoolean>true</mcvideoBoolean></emergency-ind>
    <alert-ind type="Normal"><mcvideoBoolean>true</mcvideoBoolean></alert-ind>
    <imminentperil-ind type="Normal"><mcvideoBoolean>false</mcvideoBoolean></imminentperil-ind>
    <broadcast-ind>true</broadcast-ind>
    <mc-org>mc-org-11</mc-org>
    <associated-group-id>associated-group-id-12</associated-group-id>
    <originated-by type="Normal"><mcvideoURI>sip:unit-13@fire.example</mcvideoURI></originated-by>
    <MKFC-GKTPs/>
    <mcvideo-client-id type="Normal"><mcvideoString>mcvideo-client-id-14</mcvideoString></mcvideo-client-id>
    <alert-ind-rcvd type="Normal"><mcvideoBoolean>true</mcvideoBoolean></alert-ind-rcvd>
    <multiple-devices-ind type="Normal"><mcvideoBoolean>true</mcvideoBoolean></multiple-devices-ind>
    <video-pull-url type="Normal"><mcvideoURI>sip:unit-17@fire.example</mcvideoURI></video-pull-url>
    <gw-mcvideo-usage>true</gw-mcvideo-usage>
    <anyExt>
      <release-reason>private-call-expiry</release-reason>
      <request-type>group-selection-change-request</request-type>
      <response-type>group-selection-change-response</response-type>
      <req-type type="Normal"><mcvideoString>req-type-22</mcvideoString></req-type>
      <resp-type type="Normal"><mcvideoString>resp-type-23</mcvideoString></resp-type>
      <selected-group-change-outcome>success</selected-group-change-outcome>
      <affiliation-required>true</affiliation-required>
      <ambient-viewing-type>remote-init</ambient-viewing-type>
      <video-push-url>sip:unit-27@fire.example</video-push-url>
      <call-participants-criteria>call-participants-criteria-28</call-participants-criteria>
      <functional-alias-URI type="Normal"><mcvideoURI>sip:unit-29@fire.example</mcvideoURI></functional-alias-URI>
      <user-requested-priority>30</user-requested-priority>
      <emergency-alert-area-ind>true</emergency-alert-area-ind>
      <group-geo-area-ind>true</group-geo-area-ind>
      <call-to-functional-alias-ind>true</call-to-functional-alias-ind>
      <binding-ind>true</binding-ind>
      <binding-fa-uri>sip:unit-35@fire.example</binding-fa-uri>
      <unbinding-fa-uri>sip:unit-36@fire.example</unbinding-fa-uri>
      <end-to-end-security>true</end-to-end-security>
      <preconfigured-group-id>sip:unit-38@fire.example</preconfigured-group-id>
      <adhoc-grp-emg-alert-grp-ind>true</adhoc-grp-emg-alert-grp-ind>
      <adhoc-emergency-ind>true</adhoc-emergency-ind>
      <adhoc-alert-ind>true</adhoc-alert-ind>
      <adhoc-alert-ind-rcvd>true</adhoc-alert-ind-rcvd>
      <adhoc-additional-information>adhoc-additional-information-43</adhoc-additional-information>
      <adhoc-alert-participant-list>
        <entry>
          <uri-entry>sip:unit-44@fire.example</uri-entry>
          <display-name>display-name-45</display-name>
        </entry>
      </adhoc-alert-participant-list>
      <adhoc-alert-participant-not-ack-list>
        <entry>
          <uri-entry>sip:unit-46@fire.example</uri-entry>
          <display-name>display-name-47</display-name>
        </entry>
      </adhoc-alert-participant-not-ack-list>
      <partner-mcvideo-id type="Normal"><mcvideoURI>sip:unit-48@fire.example</mcvideoURI></partner-mcvideo-id>
      <primary-mcvideo-id type="Normal"><mcvideoURI>sip:unit-49@fire.example</mcvideoURI></primary-mcvideo-id>
      <migration-auth-result type="Normal"><mcvideoBoolean>true</mcvideoBoolean></migration-auth-result>
      <selected-user-profile-index type="Normal"><user-profile-index>51</user-profile-index></selected-user-profile-index>
      <location-of-functional-alias-URI type="Normal"><mcvideoURI>sip:unit-52@fire.example</mcvideoURI></location-of-functional-alias-URI>
      <forwarding-reason>migrated</forwarding-reason>
      <forwarding-target-id>sip:unit-54@fire.example</forwarding-target-id>
    </anyExt>
  </mcvideo-Params>
</mcvideoinfo>
