<?xml version="1.0" encoding="UTF-8"?>
<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcptt10Set="urn:3gpp:ns:mcpttSettings:1.0" xmlns:mcs10Set="urn:3gpp:mcsSettings:1.0">
  <entity id="id-1">
    <isb-settings>
      <incoming-session-barring active="true"/>
    </isb-settings>
    <am-settings>
      <answer-mode>automatic</answer-mode>
    </am-settings>
    <ipab-settings>
      <incoming-personal-alert-barring active="true"/>
    </ipab-settings>
    <sss-settings>
      <simultaneous-sessions-support active="false"/>
    </sss-settings>
    <mcs10Set:selected-user-profile-index>
      <mcs10Set:user-profile-index>7</mcs10Set:user-profile-index>
    </mcs10Set:selected-user-profile-index>
    <mcs10Set:multiplex-support>false</mcs10Set:multiplex-support>
    <mcptt10Set:affiliations>
      <mcptt10Set:group URI="sip:unit-8@fire.example" status="affiliating" expires="11"/>
      <mcptt10Set:user URI="sip:unit-11@fire.example"/>
    </mcptt10Set:affiliations>
  </entity>
</poc-settings>
