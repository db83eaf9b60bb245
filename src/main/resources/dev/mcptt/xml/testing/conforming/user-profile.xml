<?xml version="1.0" encoding="UTF-8"?>
<mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" XUI-URI="sip:engine-7@fire.example" user-profile-index="1">
  <Status>true</Status>
  <Common index="0">
    <UserAlias>
      <alias-entry>Engine 7</alias-entry>
    </UserAlias>
    <MCPTTUserID>
      <uri-entry>sip:engine-7@fire.example</uri-entry>
    </MCPTTUserID>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallURI index="0">
          <uri-entry>sip:dispatch@fire.example</uri-entry>
        </PrivateCallURI>
      </PrivateCallList>
      <EmergencyCall>
        <MCPTTPrivateRecipient>
          <entry entry-info="UsePreConfigured" index="0">
            <uri-entry>sip:dispatch@fire.example</uri-entry>
          </entry>
          <ProSeUserID-entry index="0">
            <DiscoveryGroupID>00A107</DiscoveryGroupID>
            <User-Info-ID>00A107000001</User-Info-ID>
          </ProSeUserID-entry>
        </MCPTTPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCPTT-group-call>
      <MaxSimultaneousCallsN6>2</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCPTTGroupInitiation>
          <entry entry-info="DedicatedGroup" index="0">
            <uri-entry>sip:north@fire.example</uri-entry>
          </entry>
        </MCPTTGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCPTTGroupInitiation>
          <entry entry-info="UseCurrentlySelectedGroup" index="0">
            <uri-entry>sip:north@fire.example</uri-entry>
          </entry>
        </MCPTTGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry entry-info="UseCurrentlySelectedGroup" index="0">
          <uri-entry>sip:north@fire.example</uri-entry>
        </entry>
      </EmergencyAlert>
      <Priority>50</Priority>
    </MCPTT-group-call>
    <MissionCriticalOrganization>City Fire Brigade</MissionCriticalOrganization>
  </Common>
  <OnNetwork index="0">
    <MCPTTGroupInfo>
      <entry index="0">
        <uri-entry>sip:north@fire.example</uri-entry>
      </entry>
      <entry index="1">
        <uri-entry>sip:south@fire.example</uri-entry>
      </entry>
    </MCPTTGroupInfo>
    <MaxAffiliationsN2>8</MaxAffiliationsN2>
    <MaxSimultaneousTransmissionsN7>1</MaxSimultaneousTransmissionsN7>
    <ImplicitAffiliations>
      <entry index="0">
        <uri-entry>sip:north@fire.example</uri-entry>
      </entry>
    </ImplicitAffiliations>
    <PrivateEmergencyAlert>
      <entry entry-info="UsePreConfigured" index="0">
        <uri-entry>sip:dispatch@fire.example</uri-entry>
      </entry>
    </PrivateEmergencyAlert>
  </OnNetwork>
  <cp:ruleset>
    <cp:rule id="crew">
      <cp:actions>
        <allow-private-call>true</allow-private-call>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-imminent-peril-call>true</allow-imminent-peril-call>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <anyExt>
          <allow-location-info-when-talking>true</allow-location-info-when-talking>
        </anyExt>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcptt-user-profile>
