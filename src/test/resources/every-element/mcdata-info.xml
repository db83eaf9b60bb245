<?xml version="1.0" encoding="UTF-8"?>
<mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0">
  <mcdata-Params>
    <mcdata-access-token type="Normal"><mcdataString>mcdata-access-token-1</mcdataString></mcdata-access-token>
    <request-type>one-to-one-sds</request-type>
    <mcdata-request-uri type="Normal"><mcdataURI>sip:unit-3@fire.example</mcdataURI></mcdata-request-uri>
    <mcdata-calling-user-id type="Normal"><mcdataURI>sip:unit-4@fire.example</mcdataURI></mcdata-calling-user-id>
    <mcdata-called-party-id type="Normal"><mcdataURI>sip:unit-5@fire.example</mcdataURI></mcdata-called-party-id>
    <mcdata-calling-group-id type="Normal"><mcdataURI>sip:unit-6@fire.example</mcdataURI></mcdata-calling-group-id>
    <alert-ind type="Normal"><mcdataBoolean>true</mcdataBoolean></alert-ind>
    <originated-by type="Normal"><mcdataURI>sip:unit-8@fire.example</mcdataURI></originated-by>
    <mcdata-client-id type="Normal"><mcdataString>mcdata-client-id-9</mcdataString></mcdata-client-id>
    <mcdata-controller-psi type="Normal"><mcdataURI>sip:unit-10@fire.example</mcdataURI></mcdata-controller-psi>
    <gw-mcdata-usage>true</gw-mcdata-usage>
    <anyExt>
      <emergency-ind>true</emergency-ind>
      <imminentperil-ind>false</imminentperil-ind>
      <alert-ind-rcvd>true</alert-ind-rcvd>
      <emergency-ind-rcvd>true</emergency-ind-rcvd>
      <mc-org>mc-org-15</mc-org>
      <associated-group-id>sip:unit-16@fire.example</associated-group-id>
      <response-type>get-userlist-adhoc-group-data-comn-response</response-type>
      <mcdata-communication-state>establish-request</mcdata-communication-state>
      <pre-established-session-ind>true</pre-established-session-ind>
      <multiple-devices-ind type="Normal"><mcdataBoolean>true</mcdataBoolean></multiple-devices-ind>
      <called-functional-alias-URI type="Normal"><mcdataURI>sip:unit-21@fire.example</mcdataURI></called-functional-alias-URI>
      <used-priority>22</used-priority>
      <comn-participants-criteria>comn-participants-criteria-23</comn-participants-criteria>
      <application-data>application-data-24</application-data>
      <store-all-private-comms-in-msgstore>true</store-all-private-comms-in-msgstore>
      <store-all-group-comms-in-msgstore>true</store-all-group-comms-in-msgstore>
      <store-specific-private-comms-in-msgstore>enable</store-specific-private-comms-in-msgstore>
      <store-specific-group-comms-in-msgstore>enable</store-specific-group-comms-in-msgstore>
      <functional-alias-URI type="Normal"><mcdataURI>sip:unit-29@fire.example</mcdataURI></functional-alias-URI>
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
      <partner-mcdata-id type="Normal"><mcdataURI>sip:unit-48@fire.example</mcdataURI></partner-mcdata-id>
      <primary-mcdata-id type="Normal"><mcdataURI>sip:unit-49@fire.example</mcdataURI></primary-mcdata-id>
      <migration-auth-result type="Normal"><mcdataBoolean>true</mcdataBoolean></migration-auth-result>
      <selected-user-profile-index type="Normal"><user-profile-index>51</user-profile-index></selected-user-profile-index>
      <location-of-functional-alias-URI type="Normal"><mcdataURI>sip:unit-52@fire.example</mcdataURI></location-of-functional-alias-URI>
      <forwarding-reason>migrated</forwarding-reason>
      <forwarding-target-id>sip:unit-54@fire.example</forwarding-target-id>
    </anyExt>
  </mcdata-Params>
</mcdatainfo>
