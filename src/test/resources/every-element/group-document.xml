<?xml version="1.0" encoding="UTF-8"?>
<group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy" xmlns:mcpttgi="urn:3gpp:ns:mcpttGroupInfo:1.0" xmlns:oxe="urn:oma:xml:xdm:extensions" xmlns:rl="urn:ietf:params:xml:ns:resource-lists">
  <list-service uri="sip:unit-175@fire.example">
    <display-name>text 1</display-name>
    <list>
      <entry uri="sip:unit-12@fire.example">
        <rl:display-name>text 2</rl:display-name>
        <mcpttgi:user-priority>205</mcpttgi:user-priority>
        <mcpttgi:user-reception-priority>188</mcpttgi:user-reception-priority>
        <mcpttgi:participant-type>text 5</mcpttgi:participant-type>
        <mcpttgi:on-network-required/>
        <mcpttgi:on-network-recvonly/>
        <mcpttgi:multi-talker-allowed/>
        <mcpttgi:on-network-affiliation-to-group-required/>
        <mcpttgi:mcvideo-on-network-required/>
        <mcpttgi:mcvideo-mcvideo-id uri="sip:unit-7@fire.example">
          <rl:display-name>text 6</rl:display-name>
        </mcpttgi:mcvideo-mcvideo-id>
        <mcpttgi:mcdata-max-data-in-single-request>9</mcpttgi:mcdata-max-data-in-single-request>
        <mcpttgi:mcdata-max-time-in-single-request>PT9S</mcpttgi:mcdata-max-time-in-single-request>
        <mcpttgi:mcdata-mcdata-id uri="sip:unit-11@fire.example">
          <rl:display-name>text 10</rl:display-name>
        </mcpttgi:mcdata-mcdata-id>
      </entry>
      <external anchor="sip:unit-14@fire.example">
        <rl:display-name>text 13</rl:display-name>
      </external>
    </list>
    <invite-members>true</invite-members>
    <max-participant-count>17</max-participant-count>
    <cp:ruleset>
      <cp:rule id="rule-222222222">
        <cp:conditions>
          <cp:identity>
            <cp:one id="sip:unit-17@fire.example"/>
            <cp:many domain="fire.example">
              <cp:except domain="fire.example" id="sip:unit-19@fire.example"/>
            </cp:many>
          </cp:identity>
          <cp:sphere value="text 21"/>
          <cp:validity>
            <cp:from>2026-03-01T14:30:00Z</cp:from>
            <cp:until>2026-03-01T14:30:00Z</cp:until>
          </cp:validity>
          <is-list-member/>
        </cp:conditions>
        <cp:actions>
          <allow-initiate-conference>true</allow-initiate-conference>
          <join-handling>true</join-handling>
          <allow-conference-state>true</allow-conference-state>
          <allow-invite-users-dynamically>true</allow-invite-users-dynamically>
          <allow-anonymity>true</allow-anonymity>
          <is-key-participant>true</is-key-participant>
          <mcpttgi:on-network-allow-getting-member-list>true</mcpttgi:on-network-allow-getting-member-list>
          <mcpttgi:allow-MCPTT-emergency-call>true</mcpttgi:allow-MCPTT-emergency-call>
          <mcpttgi:allow-imminent-peril-call>true</mcpttgi:allow-imminent-peril-call>
          <mcpttgi:allow-MCPTT-emergency-alert>true</mcpttgi:allow-MCPTT-emergency-alert>
          <mcpttgi:on-network-allow-getting-affiliation-list>true</mcpttgi:on-network-allow-getting-affiliation-list>
          <mcpttgi:on-network-allow-conference-state>true</mcpttgi:on-network-allow-conference-state>
          <mcpttgi:mcvideo-allow-emergency-call>true</mcpttgi:mcvideo-allow-emergency-call>
          <mcpttgi:mcvideo-allow-emergency-alert>true</mcpttgi:mcvideo-allow-emergency-alert>
          <mcpttgi:mcvideo-allow-imminent-peril-call>true</mcpttgi:mcvideo-allow-imminent-peril-call>
          <mcpttgi:mcvideo-on-network-allow-conference-state>true</mcpttgi:mcvideo-on-network-allow-conference-state>
          <mcpttgi:mcvideo-on-network-allow-getting-affiliation-list>true</mcpttgi:mcvideo-on-network-allow-getting-affiliation-list>
          <mcpttgi:mcdata-allow-transmit-data-in-this-group>true</mcpttgi:mcdata-allow-transmit-data-in-this-group>
          <mcpttgi:mcdata-on-network-allow-getting-affiliation-list>true</mcpttgi:mcdata-on-network-allow-getting-affiliation-list>
          <mcpttgi:mcdata-allow-emergency-alert>true</mcpttgi:mcdata-allow-emergency-alert>
        </cp:actions>
        <cp:transformations/>
      </cp:rule>
    </cp:ruleset>
    <oxe:supported-services>
      <oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcptt">
        <oxe:group-media>
          <mcpttgi:mcptt-speech/>
          <mcpttgi:mcvideo-video-media/>
        </oxe:group-media>
      </oxe:service>
    </oxe:supported-services>
    <mcpttgi:on-network-disabled/>
    <mcpttgi:on-network-temporary>
      <mcpttgi:constituent-MCPTT-group-IDs>
        <mcpttgi:constituent-MCPTT-group-ID>sip:unit-46@fire.example</mcpttgi:constituent-MCPTT-group-ID>
      </mcpttgi:constituent-MCPTT-group-IDs>
    </mcpttgi:on-network-temporary>
    <mcpttgi:on-network-regrouped temporary-MCPTT-group-ID="sip:unit-51@fire.example" temporary-MCPTT-group-requestor="sip:unit-52@fire.example">
      <mcpttgi:constituent-MCPTT-group-IDs>
        <mcpttgi:constituent-MCPTT-group-ID>sip:unit-47@fire.example</mcpttgi:constituent-MCPTT-group-ID>
      </mcpttgi:constituent-MCPTT-group-IDs>
      <mcpttgi:on-network-group-priority>208</mcpttgi:on-network-group-priority>
      <mcpttgi:protect-media>true</mcpttgi:protect-media>
      <mcpttgi:protect-floor-control-signalling>true</mcpttgi:protect-floor-control-signalling>
      <mcpttgi:require-multicast-floor-control-signalling/>
    </mcpttgi:on-network-regrouped>
    <mcpttgi:off-network-ProSe-layer-2-group-id>0A</mcpttgi:off-network-ProSe-layer-2-group-id>
    <mcpttgi:off-network-IP-multicast-address>text 54</mcpttgi:off-network-IP-multicast-address>
    <mcpttgi:off-network-PDN-type>IPv4</mcpttgi:off-network-PDN-type>
    <mcpttgi:off-network-ProSe-relay-service-code>0A</mcpttgi:off-network-ProSe-relay-service-code>
    <mcpttgi:owner>text 57</mcpttgi:owner>
    <mcpttgi:level-within-group-hierarchy>59</mcpttgi:level-within-group-hierarchy>
    <mcpttgi:level-within-user-hierarchy>60</mcpttgi:level-within-user-hierarchy>
    <mcpttgi:preconfigured-group-use-only>true</mcpttgi:preconfigured-group-use-only>
    <mcpttgi:permitted-geographic-area>
      <mcpttgi:PolygonArea>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>483059</mcpttgi:Longitude>
          <mcpttgi:Latitude>490978</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>498897</mcpttgi:Longitude>
          <mcpttgi:Latitude>506816</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>514735</mcpttgi:Longitude>
          <mcpttgi:Latitude>522654</mcpttgi:Latitude>
        </mcpttgi:Corner>
      </mcpttgi:PolygonArea>
      <mcpttgi:EllipsoidArcArea>
        <mcpttgi:Center>
          <mcpttgi:Longitude>530573</mcpttgi:Longitude>
          <mcpttgi:Latitude>538492</mcpttgi:Latitude>
        </mcpttgi:Center>
        <mcpttgi:Radius>70</mcpttgi:Radius>
        <mcpttgi:OffsetAngle>110</mcpttgi:OffsetAngle>
        <mcpttgi:IncludedAngle>109</mcpttgi:IncludedAngle>
      </mcpttgi:EllipsoidArcArea>
    </mcpttgi:permitted-geographic-area>
    <mcpttgi:mandatory-geographic-area>
      <mcpttgi:PolygonArea>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>570168</mcpttgi:Longitude>
          <mcpttgi:Latitude>578087</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>586006</mcpttgi:Longitude>
          <mcpttgi:Latitude>593925</mcpttgi:Latitude>
        </mcpttgi:Corner>
        <mcpttgi:Corner>
          <mcpttgi:Longitude>601844</mcpttgi:Longitude>
          <mcpttgi:Latitude>609763</mcpttgi:Latitude>
        </mcpttgi:Corner>
      </mcpttgi:PolygonArea>
      <mcpttgi:EllipsoidArcArea>
        <mcpttgi:Center>
          <mcpttgi:Longitude>617682</mcpttgi:Longitude>
          <mcpttgi:Latitude>625601</mcpttgi:Latitude>
        </mcpttgi:Center>
        <mcpttgi:Radius>81</mcpttgi:Radius>
        <mcpttgi:OffsetAngle>99</mcpttgi:OffsetAngle>
        <mcpttgi:IncludedAngle>98</mcpttgi:IncludedAngle>
      </mcpttgi:EllipsoidArcArea>
    </mcpttgi:mandatory-geographic-area>
    <mcpttgi:forbidden-deaffiliation-FAs>
      <mcpttgi:entry>
        <mcpttgi:uri-entry>sip:unit-83@fire.example</mcpttgi:uri-entry>
        <mcpttgi:display-name>text 84</mcpttgi:display-name>
      </mcpttgi:entry>
    </mcpttgi:forbidden-deaffiliation-FAs>
    <mcpttgi:forbidden-deaffiliation-if-last-FAs>
      <mcpttgi:entry>
        <mcpttgi:uri-entry>sip:unit-85@fire.example</mcpttgi:uri-entry>
        <mcpttgi:display-name>text 86</mcpttgi:display-name>
      </mcpttgi:entry>
    </mcpttgi:forbidden-deaffiliation-if-last-FAs>
    <mcpttgi:on-network-invite-members>true</mcpttgi:on-network-invite-members>
    <mcpttgi:on-network-group-priority>40</mcpttgi:on-network-group-priority>
    <mcpttgi:on-network-max-participant-count>90</mcpttgi:on-network-max-participant-count>
    <mcpttgi:preferred-voice-encodings>
      <mcpttgi:encoding name="text 90"/>
    </mcpttgi:preferred-voice-encodings>
    <mcpttgi:on-network-in-progress-emergency-state-cancellation-timeout>PT91S</mcpttgi:on-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:on-network-in-progress-imminent-peril-state-cancellation-timeout>PT92S</mcpttgi:on-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:off-network-in-progress-emergency-state-cancellation-timeout>PT93S</mcpttgi:off-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:off-network-in-progress-imminent-peril-state-cancellation-timeout>PT94S</mcpttgi:off-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:on-network-hang-timer>PT95S</mcpttgi:on-network-hang-timer>
    <mcpttgi:on-network-maximum-duration>PT96S</mcpttgi:on-network-maximum-duration>
    <mcpttgi:off-network-hang-timer>PT97S</mcpttgi:off-network-hang-timer>
    <mcpttgi:off-network-maximum-duration>PT98S</mcpttgi:off-network-maximum-duration>
    <mcpttgi:on-network-minimum-number-to-start>100</mcpttgi:on-network-minimum-number-to-start>
    <mcpttgi:on-network-timeout-for-acknowledgement-of-required-members>PT100S</mcpttgi:on-network-timeout-for-acknowledgement-of-required-members>
    <mcpttgi:on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members>proceed</mcpttgi:on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members>
    <mcpttgi:on-network-minimum-number-of-affiliated-members>103</mcpttgi:on-network-minimum-number-of-affiliated-members>
    <mcpttgi:protect-media>true</mcpttgi:protect-media>
    <mcpttgi:protect-floor-control-signalling>true</mcpttgi:protect-floor-control-signalling>
    <mcpttgi:require-multicast-floor-control-signalling/>
    <mcpttgi:off-network-queue-usage>true</mcpttgi:off-network-queue-usage>
    <mcpttgi:mcptt-on-network-audio-cut-in>true</mcpttgi:mcptt-on-network-audio-cut-in>
    <mcpttgi:multi-talker-control>true</mcpttgi:multi-talker-control>
    <mcpttgi:max-number-simultaneous-talkers>109</mcpttgi:max-number-simultaneous-talkers>
    <mcpttgi:audio-mixing-entity>UE</mcpttgi:audio-mixing-entity>
    <mcpttgi:off-network-ProSe-signalling-PPPP>0A</mcpttgi:off-network-ProSe-signalling-PPPP>
    <mcpttgi:off-network-ProSe-emergency-call-signalling-PPPP>0A</mcpttgi:off-network-ProSe-emergency-call-signalling-PPPP>
    <mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PPPP>0A</mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PPPP>
    <mcpttgi:off-network-ProSe-media-PPPP>0A</mcpttgi:off-network-ProSe-media-PPPP>
    <mcpttgi:off-network-ProSe-emergency-call-media-PPPP>0A</mcpttgi:off-network-ProSe-emergency-call-media-PPPP>
    <mcpttgi:off-network-ProSe-imminent-peril-call-media-PPPP>0A</mcpttgi:off-network-ProSe-imminent-peril-call-media-PPPP>
    <mcpttgi:off-network-ProSe-signalling-PQI>0A</mcpttgi:off-network-ProSe-signalling-PQI>
    <mcpttgi:off-network-ProSe-emergency-call-signalling-PQI>0A</mcpttgi:off-network-ProSe-emergency-call-signalling-PQI>
    <mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PQI>0A</mcpttgi:off-network-ProSe-imminent-peril-call-signalling-PQI>
    <mcpttgi:off-network-ProSe-media-PQI>0A</mcpttgi:off-network-ProSe-media-PQI>
    <mcpttgi:off-network-ProSe-emergency-call-media-PQI>0A</mcpttgi:off-network-ProSe-emergency-call-media-PQI>
    <mcpttgi:off-network-ProSe-imminent-peril-call-media-PQI>0A</mcpttgi:off-network-ProSe-imminent-peril-call-media-PQI>
    <mcpttgi:mcvideo-on-network-invite-members>true</mcpttgi:mcvideo-on-network-invite-members>
    <mcpttgi:mcvideo-on-network-maximum-duration>PT123S</mcpttgi:mcvideo-on-network-maximum-duration>
    <mcpttgi:mcvideo-protect-media>true</mcpttgi:mcvideo-protect-media>
    <mcpttgi:mcvideo-protect-transmission-control>true</mcpttgi:mcvideo-protect-transmission-control>
    <mcpttgi:mcvideo-preferred-audio-encodings>
      <mcpttgi:encoding name="text 126"/>
    </mcpttgi:mcvideo-preferred-audio-encodings>
    <mcpttgi:mcvideo-preferred-video-encodings>
      <mcpttgi:encoding name="text 127"/>
    </mcpttgi:mcvideo-preferred-video-encodings>
    <mcpttgi:mcvideo-preferred-video-resolutions>text 128</mcpttgi:mcvideo-preferred-video-resolutions>
    <mcpttgi:mcvideo-preferred-video-frame-rate>text 129</mcpttgi:mcvideo-preferred-video-frame-rate>
    <mcpttgi:mcvideo-urgent-real-time-video-mode>true</mcpttgi:mcvideo-urgent-real-time-video-mode>
    <mcpttgi:mcvideo-non-urgent-real-time-video-mode>true</mcpttgi:mcvideo-non-urgent-real-time-video-mode>
    <mcpttgi:mcvideo-non-real-time-video-mode>true</mcpttgi:mcvideo-non-real-time-video-mode>
    <mcpttgi:mcvideo-active-real-time-video-mode>urgent-real-time</mcpttgi:mcvideo-active-real-time-video-mode>
    <mcpttgi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>135</mcpttgi:mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members>
    <mcpttgi:mcvideo-on-network-minimum-number-to-start>136</mcpttgi:mcvideo-on-network-minimum-number-to-start>
    <mcpttgi:mcvideo-on-network-group-priority>248</mcpttgi:mcvideo-on-network-group-priority>
    <mcpttgi:mcvideo-off-network-arbitration-approach>single</mcpttgi:mcvideo-off-network-arbitration-approach>
    <mcpttgi:mcvideo-off-network-maximum-simultaneous-transmissions>139</mcpttgi:mcvideo-off-network-maximum-simultaneous-transmissions>
    <mcpttgi:mcvideo-off-network-in-progress-emergency-state-cancellation-timeout>PT139S</mcpttgi:mcvideo-off-network-in-progress-emergency-state-cancellation-timeout>
    <mcpttgi:mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout>PT140S</mcpttgi:mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout>
    <mcpttgi:mcvideo-off-network-maximum-duration>PT141S</mcpttgi:mcvideo-off-network-maximum-duration>
    <mcpttgi:mcvideo-off-network-ProSe-signalling-PPPP>0A</mcpttgi:mcvideo-off-network-ProSe-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PPPP>0A</mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PPPP>0A</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-media-PPPP>0A</mcpttgi:mcvideo-off-network-ProSe-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PPPP>0A</mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PPPP>0A</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PPPP>
    <mcpttgi:mcvideo-off-network-ProSe-signalling-PQI>0A</mcpttgi:mcvideo-off-network-ProSe-signalling-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PQI>0A</mcpttgi:mcvideo-off-network-ProSe-emergency-call-signalling-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PQI>0A</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-signalling-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-media-PQI>0A</mcpttgi:mcvideo-off-network-ProSe-media-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PQI>0A</mcpttgi:mcvideo-off-network-ProSe-emergency-call-media-PQI>
    <mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PQI>0A</mcpttgi:mcvideo-off-network-ProSe-imminent-peril-call-media-PQI>
    <mcpttgi:mcdata-protect-media>true</mcpttgi:mcdata-protect-media>
    <mcpttgi:mcdata-protect-transmission-control>true</mcpttgi:mcdata-protect-transmission-control>
    <mcpttgi:mcdata-allow-short-data-service>true</mcpttgi:mcdata-allow-short-data-service>
    <mcpttgi:mcdata-allow-file-distribution>true</mcpttgi:mcdata-allow-file-distribution>
    <mcpttgi:mcdata-allow-conversation-management>true</mcpttgi:mcdata-allow-conversation-management>
    <mcpttgi:mcdata-allow-tx-control>true</mcpttgi:mcdata-allow-tx-control>
    <mcpttgi:mcdata-allow-rx-control>true</mcpttgi:mcdata-allow-rx-control>
    <mcpttgi:mcdata-allow-enhanced-status>true</mcpttgi:mcdata-allow-enhanced-status>
    <mcpttgi:mcdata-enhanced-status-operational-values>
      <mcpttgi:status>
        <mcpttgi:id>37675</mcpttgi:id>
        <mcpttgi:shortText>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>text 164</mcpttgi:langText>
        </mcpttgi:shortText>
        <mcpttgi:description>
          <mcpttgi:langType>en</mcpttgi:langType>
          <mcpttgi:langText>text 166</mcpttgi:langText>
        </mcpttgi:description>
      </mcpttgi:status>
    </mcpttgi:mcdata-enhanced-status-operational-values>
    <mcpttgi:mcdata-on-network-max-data-size-for-SDS>168</mcpttgi:mcdata-on-network-max-data-size-for-SDS>
    <mcpttgi:mcdata-on-network-max-data-size-for-FD>169</mcpttgi:mcdata-on-network-max-data-size-for-FD>
    <mcpttgi:mcdata-on-network-max-data-size-auto-recv>170</mcpttgi:mcdata-on-network-max-data-size-auto-recv>
    <mcpttgi:mcdata-on-network-group-priority>182</mcpttgi:mcdata-on-network-group-priority>
    <mcpttgi:mcdata-off-network-ProSe-signalling-PPPP>0A</mcpttgi:mcdata-off-network-ProSe-signalling-PPPP>
    <mcpttgi:mcdata-off-network-ProSe-media-PPPP>0A</mcpttgi:mcdata-off-network-ProSe-media-PPPP>
    <mcpttgi:mcdata-off-network-ProSe-signalling-PQI>0A</mcpttgi:mcdata-off-network-ProSe-signalling-PQI>
    <mcpttgi:mcdata-off-network-ProSe-media-PQI>0A</mcpttgi:mcdata-off-network-ProSe-media-PQI>
  </list-service>
</group>
