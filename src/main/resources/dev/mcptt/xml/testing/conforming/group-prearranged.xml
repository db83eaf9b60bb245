<?xml version="1.0" encoding="UTF-8"?>
<group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy" xmlns:mcpttgi="urn:3gpp:ns:mcpttGroupInfo:1.0" xmlns:oxe="urn:oma:xml:xdm:extensions" xmlns:rl="urn:ietf:params:xml:ns:resource-lists">
  <list-service uri="sip:north@fire.example">
    <display-name>North district</display-name>
    <list>
      <entry uri="sip:dispatch@fire.example">
        <rl:display-name>Dispatch</rl:display-name>
        <mcpttgi:user-priority>200</mcpttgi:user-priority>
        <mcpttgi:on-network-required/>
      </entry>
      <entry uri="sip:engine-7@fire.example">
        <mcpttgi:user-priority>50</mcpttgi:user-priority>
      </entry>
      <entry uri="sip:trainee@fire.example">
        <mcpttgi:on-network-recvonly/>
      </entry>
    </list>
    <cp:ruleset>
      <cp:rule id="members">
        <cp:conditions>
          <is-list-member/>
        </cp:conditions>
        <cp:actions>
          <allow-initiate-conference>true</allow-initiate-conference>
          <join-handling>true</join-handling>
          <mcpttgi:allow-MCPTT-emergency-call>true</mcpttgi:allow-MCPTT-emergency-call>
          <mcpttgi:allow-MCPTT-emergency-alert>true</mcpttgi:allow-MCPTT-emergency-alert>
        </cp:actions>
      </cp:rule>
      <cp:rule id="dispatch">
        <cp:conditions>
          <cp:identity>
            <cp:one id="sip:dispatch@fire.example"/>
          </cp:identity>
        </cp:conditions>
        <cp:actions>
          <mcpttgi:on-network-allow-getting-member-list>true</mcpttgi:on-network-allow-getting-member-list>
          <mcpttgi:allow-imminent-peril-call>true</mcpttgi:allow-imminent-peril-call>
        </cp:actions>
      </cp:rule>
    </cp:ruleset>
    <oxe:supported-services>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcptt">
        <oxe:group-media>
          <mcpttgi:mcptt-speech/>
        </oxe:group-media>
      </oxe:service>
    </oxe:supported-services>
    <mcpttgi:on-network-invite-members>true</mcpttgi:on-network-invite-members>
    <mcpttgi:on-network-max-participant-count>40</mcpttgi:on-network-max-participant-count>
    <mcpttgi:on-network-maximum-duration>PT1800S</mcpttgi:on-network-maximum-duration>
  </list-service>
</group>
