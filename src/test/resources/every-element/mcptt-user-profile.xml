<?xml version="1.0" encoding="UTF-8"?>
<mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" xmlns:mcpttiup="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" XUI-URI="sip:unit-369@fire.example" user-profile-index="171">
  <Name>t1</Name>
  <Status>true</Status>
  <ProfileName>t3</ProfileName>
  <Pre-selected-indication/>
  <Common index="t43">
    <UserAlias>
      <alias-entry>t4</alias-entry>
    </UserAlias>
    <MCPTTUserID entry-info="UseCurrentlySelectedGroup" index="t8">
      <uri-entry>sip:unit-5@fire.example</uri-entry>
      <display-name>text 6</display-name>
    </MCPTTUserID>
    <PrivateCall>
      <PrivateCallList>
        <PrivateCallURI entry-info="UseCurrentlySelectedGroup" index="t12">
          <uri-entry>sip:unit-9@fire.example</uri-entry>
          <display-name>text 10</display-name>
        </PrivateCallURI>
        <PrivateCallProSeUser index="t15">
          <DiscoveryGroupID>A2B2C2</DiscoveryGroupID>
          <User-Info-ID>A2B2C2D2E2F2</User-Info-ID>
        </PrivateCallProSeUser>
        <anyExt>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UseCurrentlySelectedGroup" index="t19">
              <uri-entry>sip:unit-16@fire.example</uri-entry>
              <display-name>text 17</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </anyExt>
      </PrivateCallList>
      <EmergencyCall>
        <MCPTTPrivateRecipient>
          <entry entry-info="UseCurrentlySelectedGroup" index="t23">
            <uri-entry>sip:unit-20@fire.example</uri-entry>
            <display-name>text 21</display-name>
          </entry>
          <ProSeUserID-entry index="t26">
            <DiscoveryGroupID>A2B2C2</DiscoveryGroupID>
            <User-Info-ID>A2B2C2D2E2F2</User-Info-ID>
          </ProSeUserID-entry>
        </MCPTTPrivateRecipient>
      </EmergencyCall>
    </PrivateCall>
    <MCPTT-group-call>
      <MaxSimultaneousCallsN6>28</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCPTTGroupInitiation>
          <entry entry-info="UseCurrentlySelectedGroup" index="t31">
            <uri-entry>sip:unit-28@fire.example</uri-entry>
            <display-name>text 29</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </EmergencyCall>
      <ImminentPerilCall>
        <MCPTTGroupInitiation>
          <entry entry-info="UseCurrentlySelectedGroup" index="t35">
            <uri-entry>sip:unit-32@fire.example</uri-entry>
            <display-name>text 33</display-name>
          </entry>
        </MCPTTGroupInitiation>
      </ImminentPerilCall>
      <EmergencyAlert>
        <entry entry-info="UseCurrentlySelectedGroup" index="t39">
          <uri-entry>sip:unit-36@fire.example</uri-entry>
          <display-name>text 37</display-name>
        </entry>
      </EmergencyAlert>
      <Priority>88</Priority>
    </MCPTT-group-call>
    <MissionCriticalOrganization>text 41</MissionCriticalOrganization>
    <ParticipantType>text 42</ParticipantType>
  </Common>
  <OffNetwork index="t49">
    <MCPTTGroupInfo>
      <entry entry-info="UseCurrentlySelectedGroup" index="t47">
        <uri-entry>sip:unit-44@fire.example</uri-entry>
        <display-name>text 45</display-name>
      </entry>
    </MCPTTGroupInfo>
    <User-Info-ID>A2B2C2D2E2F2</User-Info-ID>
  </OffNetwork>
  <OnNetwork index="t296">
    <MCPTTGroupInfo>
      <entry entry-info="UseCurrentlySelectedGroup" index="t135">
        <uri-entry>sip:unit-50@fire.example</uri-entry>
        <display-name>text 51</display-name>
        <anyExt>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UseCurrentlySelectedGroup" index="t55">
              <uri-entry>sip:unit-52@fire.example</uri-entry>
              <display-name>text 53</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
          <GroupServerInfo>
            <GMS-Serv-Id entry-info="UseCurrentlySelectedGroup" index="t59">
              <uri-entry>sip:unit-56@fire.example</uri-entry>
              <display-name>text 57</display-name>
            </GMS-Serv-Id>
            <IDMS-token-endpoint entry-info="UseCurrentlySelectedGroup" index="t63">
              <uri-entry>sip:unit-60@fire.example</uri-entry>
              <display-name>text 61</display-name>
            </IDMS-token-endpoint>
            <GroupKMSURI entry-info="UseCurrentlySelectedGroup" index="t67">
              <uri-entry>sip:unit-64@fire.example</uri-entry>
              <display-name>text 65</display-name>
            </GroupKMSURI>
          </GroupServerInfo>
          <RelativePresentationPriority>124</RelativePresentationPriority>
          <RulesForAffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>546411</Longitude>
                    <Latitude>554330</Latitude>
                  </Center>
                  <Radius>72</Radius>
                  <OffsetAngle>108</OffsetAngle>
                  <IncludedAngle>107</IncludedAngle>
                </EllipsoidArcArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>75</MinimumSpeed>
                    <MaximumSpeed>76</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>77</MinimumHeading>
                    <MaximumHeading>78</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
              <ExitSpecificArea>
                <PolygonArea>
                  <Corner>
                    <Longitude>617682</Longitude>
                    <Latitude>625601</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>633520</Longitude>
                    <Latitude>641439</Latitude>
                  </Corner>
                  <Corner>
                    <Longitude>649358</Longitude>
                    <Latitude>657277</Latitude>
                  </Corner>
                </PolygonArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>85</MinimumSpeed>
                    <MaximumSpeed>86</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>87</MinimumHeading>
                    <MaximumHeading>88</MaximumHeading>
                  </Heading>
                </anyExt>
              </ExitSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry entry-info="UseCurrentlySelectedGroup" index="t91">
                <uri-entry>sip:unit-88@fire.example</uri-entry>
                <display-name>text 89</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForAffiliation>
          <RulesForDeaffiliation>
            <ListOfLocationCriteria>
              <EnterSpecificArea>
                <EllipsoidArcArea>
                  <Center>
                    <Longitude>728548</Longitude>
                    <Latitude>736467</Latitude>
                  </Center>
                  <Radius>95</Radius>
                  <OffsetAngle>85</OffsetAngle>
                  <IncludedAngle>84</IncludedAngle>
                </EllipsoidArcArea>
                <anyExt>
                  <Speed>
                    <MinimumSpeed>98</MinimumSpeed>
                    <MaximumSpeed>99</MaximumSpeed>
                  </Speed>
                  <Heading>
                    <MinimumHeading>100</MinimumHeading>
                    <MaximumHeading>101</MaximumHeading>
                  </Heading>
                </anyExt>
              </EnterSpecificArea>
            </ListOfLocationCriteria>
            <ListOfActiveFunctionalAliasCriteria>
              <entry entry-info="UseCurrentlySelectedGroup" index="t104">
                <uri-entry>sip:unit-101@fire.example</uri-entry>
                <display-name>text 102</display-name>
              </entry>
            </ListOfActiveFunctionalAliasCriteria>
          </RulesForDeaffiliation>
          <manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>true</manual-deaffiliation-not-allowed-if-affiliation-rules-are-met>
          <LocationCriteriaForActivation>
            <EnterSpecificArea>
              <EllipsoidArcArea>
                <Center>
                  <Longitude>839414</Longitude>
                  <Latitude>847333</Latitude>
                </Center>
                <Radius>109</Radius>
                <OffsetAngle>71</OffsetAngle>
                <IncludedAngle>70</IncludedAngle>
              </EllipsoidArcArea>
              <anyExt>
                <Speed>
                  <MinimumSpeed>112</MinimumSpeed>
                  <MaximumSpeed>113</MaximumSpeed>
                </Speed>
                <Heading>
                  <MinimumHeading>114</MinimumHeading>
                  <MaximumHeading>115</MaximumHeading>
                </Heading>
              </anyExt>
            </EnterSpecificArea>
          </LocationCriteriaForActivation>
          <LocationCriteriaForDeactivation>
            <EnterSpecificArea>
              <EllipsoidArcArea>
                <Center>
                  <Longitude>910685</Longitude>
                  <Latitude>918604</Latitude>
                </Center>
                <Radius>118</Radius>
                <OffsetAngle>62</OffsetAngle>
                <IncludedAngle>61</IncludedAngle>
              </EllipsoidArcArea>
              <anyExt>
                <Speed>
                  <MinimumSpeed>121</MinimumSpeed>
                  <MaximumSpeed>122</MaximumSpeed>
                </Speed>
                <Heading>
                  <MinimumHeading>123</MinimumHeading>
                  <MaximumHeading>124</MaximumHeading>
                </Heading>
              </anyExt>
            </EnterSpecificArea>
          </LocationCriteriaForDeactivation>
          <manual-deactivation-not-allowed-if-location-criteria-met>true</manual-deactivation-not-allowed-if-location-criteria-met>
          <MaxSimultaneousEmergencyGroupCalls>126</MaxSimultaneousEmergencyGroupCalls>
          <ListOfAllowedFAsToCall>
            <entry entry-info="UseCurrentlySelectedGroup" index="t129">
              <uri-entry>sip:unit-126@fire.example</uri-entry>
              <display-name>text 127</display-name>
            </entry>
          </ListOfAllowedFAsToCall>
          <ListOfAllowedFAsToBeCalledFrom>
            <entry entry-info="UseCurrentlySelectedGroup" index="t133">
              <uri-entry>sip:unit-130@fire.example</uri-entry>
              <display-name>text 131</display-name>
            </entry>
          </ListOfAllowedFAsToBeCalledFrom>
        </anyExt>
      </entry>
    </MCPTTGroupInfo>
    <MaxAffiliationsN2>137</MaxAffiliationsN2>
    <MaxSimultaneousTransmissionsN7>138</MaxSimultaneousTransmissionsN7>
    <ImplicitAffiliations>
      <entry entry-info="UseCurrentlySelectedGroup" index="t141">
        <uri-entry>sip:unit-138@fire.example</uri-entry>
        <display-name>text 139</display-name>
      </entry>
    </ImplicitAffiliations>
    <PrivateEmergencyAlert>
      <entry entry-info="UseCurrentlySelectedGroup" index="t145">
        <uri-entry>sip:unit-142@fire.example</uri-entry>
        <display-name>text 143</display-name>
      </entry>
    </PrivateEmergencyAlert>
    <anyExt>
      <RemoteGroupSelectionURIList>
        <entry entry-info="UseCurrentlySelectedGroup" index="t149">
          <uri-entry>sip:unit-146@fire.example</uri-entry>
          <display-name>text 147</display-name>
        </entry>
      </RemoteGroupSelectionURIList>
      <FunctionalAliasList>
        <entry entry-info="UseCurrentlySelectedGroup" index="t153">
          <uri-entry>sip:unit-150@fire.example</uri-entry>
          <display-name>text 151</display-name>
        </entry>
      </FunctionalAliasList>
      <IncomingPrivateCallList>
        <PrivateCallURI entry-info="UseCurrentlySelectedGroup" index="t157">
          <uri-entry>sip:unit-154@fire.example</uri-entry>
          <display-name>text 155</display-name>
        </PrivateCallURI>
        <PrivateCallProSeUser index="t160">
          <DiscoveryGroupID>A2B2C2</DiscoveryGroupID>
          <User-Info-ID>A2B2C2D2E2F2</User-Info-ID>
        </PrivateCallProSeUser>
        <anyExt>
          <PrivateCallKMSURI>
            <PrivateCallKMSURI entry-info="UseCurrentlySelectedGroup" index="t164">
              <uri-entry>sip:unit-161@fire.example</uri-entry>
              <display-name>text 162</display-name>
            </PrivateCallKMSURI>
          </PrivateCallKMSURI>
        </anyExt>
      </IncomingPrivateCallList>
      <AllowedMCPTTIdsForCallTransfer>
        <entry entry-info="UseCurrentlySelectedGroup" index="t168">
          <uri-entry>sip:unit-165@fire.example</uri-entry>
          <display-name>text 166</display-name>
        </entry>
      </AllowedMCPTTIdsForCallTransfer>
      <AllowedFunctionalAliasesForCallTransfer>
        <entry entry-info="UseCurrentlySelectedGroup" index="t172">
          <uri-entry>sip:unit-169@fire.example</uri-entry>
          <display-name>text 170</display-name>
        </entry>
      </AllowedFunctionalAliasesForCallTransfer>
      <call-forwarding-on>true</call-forwarding-on>
      <call-forwarding-no-answer-timeout>PT174S</call-forwarding-no-answer-timeout>
      <call-forwarding-condition>immediate</call-forwarding-condition>
      <call-forwarding-target>sip:unit-176@fire.example</call-forwarding-target>
      <forward-to-functional-alias>true</forward-to-functional-alias>
      <user-max-simultaneous-authorizations>179</user-max-simultaneous-authorizations>
      <MigratablePartnerMCPTTSystemInfo>
        <PartnerMCPTTSystemId>sip:unit-179@fire.example</PartnerMCPTTSystemId>
        <AccessInformationForPartnerMCPTTSystem>
          <mcpttiup:mcptt-UE-initial-configuration domain="fire.example" XUI-URI="sip:unit-294@fire.example" Instance-ID-URN="sip:unit-295@fire.example">
            <mcpttiup:mcptt-UE-id>
              <mcpttiup:Instance-ID-URN>sip:unit-180@fire.example</mcpttiup:Instance-ID-URN>
              <mcpttiup:IMEI-range>
                <mcpttiup:TAC>22222222</mcpttiup:TAC>
                <mcpttiup:SNR>222222</mcpttiup:SNR>
                <mcpttiup:SNR-range>
                  <mcpttiup:Low-SNR>222222</mcpttiup:Low-SNR>
                  <mcpttiup:High-SNR>222222</mcpttiup:High-SNR>
                </mcpttiup:SNR-range>
              </mcpttiup:IMEI-range>
            </mcpttiup:mcptt-UE-id>
            <mcpttiup:name>t185</mcpttiup:name>
            <mcpttiup:Default-user-profile User-ID="sip:unit-186@fire.example" user-profile-index="188"/>
            <mcpttiup:on-network>
              <mcpttiup:Timers>
                <mcpttiup:T100>189</mcpttiup:T100>
                <mcpttiup:T101>190</mcpttiup:T101>
                <mcpttiup:T103>191</mcpttiup:T103>
                <mcpttiup:T104>192</mcpttiup:T104>
                <mcpttiup:T132>193</mcpttiup:T132>
              </mcpttiup:Timers>
              <mcpttiup:HPLMN PLMN="text 216">
                <mcpttiup:service>
                  <mcpttiup:MCPTT-to-con-ref>text 193</mcpttiup:MCPTT-to-con-ref>
                  <mcpttiup:MC-common-core-to-con-ref>text 194</mcpttiup:MC-common-core-to-con-ref>
                  <mcpttiup:MC-ID-to-con-ref>text 195</mcpttiup:MC-ID-to-con-ref>
                  <mcpttiup:anyExt>
                    <mcpttiup:MCPTT-ref-SNSSAI>text 196</mcpttiup:MCPTT-ref-SNSSAI>
                    <mcpttiup:MCData-ref-SNSSAI>text 197</mcpttiup:MCData-ref-SNSSAI>
                    <mcpttiup:MCVideo-ref-SNSSAI>text 198</mcpttiup:MCVideo-ref-SNSSAI>
                    <mcpttiup:MC-common-core-ref-SNSSAI>text 199</mcpttiup:MC-common-core-ref-SNSSAI>
                    <mcpttiup:MC-ID-ref-SNSSAI>text 200</mcpttiup:MC-ID-ref-SNSSAI>
                  </mcpttiup:anyExt>
                </mcpttiup:service>
                <mcpttiup:VPLMN PLMN="text 212">
                  <mcpttiup:service>
                    <mcpttiup:MCPTT-to-con-ref>text 201</mcpttiup:MCPTT-to-con-ref>
                    <mcpttiup:MC-common-core-to-con-ref>text 202</mcpttiup:MC-common-core-to-con-ref>
                    <mcpttiup:MC-ID-to-con-ref>text 203</mcpttiup:MC-ID-to-con-ref>
                    <mcpttiup:anyExt>
                      <mcpttiup:MCPTT-ref-SNSSAI>text 204</mcpttiup:MCPTT-ref-SNSSAI>
                      <mcpttiup:MCData-ref-SNSSAI>text 205</mcpttiup:MCData-ref-SNSSAI>
                      <mcpttiup:MCVideo-ref-SNSSAI>text 206</mcpttiup:MCVideo-ref-SNSSAI>
                      <mcpttiup:MC-common-core-ref-SNSSAI>text 207</mcpttiup:MC-common-core-ref-SNSSAI>
                      <mcpttiup:MC-ID-ref-SNSSAI>text 208</mcpttiup:MC-ID-ref-SNSSAI>
                    </mcpttiup:anyExt>
                  </mcpttiup:service>
                  <mcpttiup:anyExt>
                    <mcpttiup:SNSSAI SNSSAI="text 211">
                      <mcpttiup:NSSAA-Server>sip:unit-209@fire.example</mcpttiup:NSSAA-Server>
                      <mcpttiup:credentials>
                        <mcpttiup:ID>text 210</mcpttiup:ID>
                      </mcpttiup:credentials>
                    </mcpttiup:SNSSAI>
                  </mcpttiup:anyExt>
                </mcpttiup:VPLMN>
                <mcpttiup:anyExt>
                  <mcpttiup:SNSSAI SNSSAI="text 215">
                    <mcpttiup:NSSAA-Server>sip:unit-213@fire.example</mcpttiup:NSSAA-Server>
                    <mcpttiup:credentials>
                      <mcpttiup:ID>text 214</mcpttiup:ID>
                    </mcpttiup:credentials>
                  </mcpttiup:SNSSAI>
                </mcpttiup:anyExt>
              </mcpttiup:HPLMN>
              <mcpttiup:App-Server-Info>
                <mcpttiup:idms-auth-endpoint>sip:unit-217@fire.example</mcpttiup:idms-auth-endpoint>
                <mcpttiup:idms-token-endpoint>sip:unit-218@fire.example</mcpttiup:idms-token-endpoint>
                <mcpttiup:http-proxy>sip:unit-219@fire.example</mcpttiup:http-proxy>
                <mcpttiup:gms>sip:unit-220@fire.example</mcpttiup:gms>
                <mcpttiup:cms>sip:unit-221@fire.example</mcpttiup:cms>
                <mcpttiup:kms>sip:unit-222@fire.example</mcpttiup:kms>
                <mcpttiup:tls-tunnel-auth-method>
                  <mcpttiup:mutual-authentication>false</mcpttiup:mutual-authentication>
                  <mcpttiup:x509>text 224</mcpttiup:x509>
                  <mcpttiup:key>text 225</mcpttiup:key>
                </mcpttiup:tls-tunnel-auth-method>
              </mcpttiup:App-Server-Info>
              <mcpttiup:GMS-URI>sip:unit-226@fire.example</mcpttiup:GMS-URI>
              <mcpttiup:group-creation-XUI>sip:unit-227@fire.example</mcpttiup:group-creation-XUI>
              <mcpttiup:GMS-XCAP-root-URI>sip:unit-228@fire.example</mcpttiup:GMS-XCAP-root-URI>
              <mcpttiup:CMS-XCAP-root-URI>sip:unit-229@fire.example</mcpttiup:CMS-XCAP-root-URI>
              <mcpttiup:integrity-protection-enabled>true</mcpttiup:integrity-protection-enabled>
              <mcpttiup:confidentiality-protection-enabled>true</mcpttiup:confidentiality-protection-enabled>
              <mcpttiup:anyExt>
                <mcpttiup:MCPTT-Service-Details>
                  <mcpttiup:IPv6-Required>true</mcpttiup:IPv6-Required>
                  <mcpttiup:Server-URI>sip:unit-233@fire.example</mcpttiup:Server-URI>
                  <mcpttiup:anyExt>
                    <mcpttiup:PDU-Session-Type>IPv4</mcpttiup:PDU-Session-Type>
                  </mcpttiup:anyExt>
                </mcpttiup:MCPTT-Service-Details>
                <mcpttiup:MCVideo-Service-Details>
                  <mcpttiup:IPv6-Required>true</mcpttiup:IPv6-Required>
                  <mcpttiup:Server-URI>sip:unit-236@fire.example</mcpttiup:Server-URI>
                  <mcpttiup:anyExt>
                    <mcpttiup:PDU-Session-Type>IPv4</mcpttiup:PDU-Session-Type>
                  </mcpttiup:anyExt>
                </mcpttiup:MCVideo-Service-Details>
                <mcpttiup:MCData-Service-Details>
                  <mcpttiup:IPv6-Required>true</mcpttiup:IPv6-Required>
                  <mcpttiup:Server-URI>sip:unit-239@fire.example</mcpttiup:Server-URI>
                  <mcpttiup:anyExt>
                    <mcpttiup:PDU-Session-Type>IPv4</mcpttiup:PDU-Session-Type>
                  </mcpttiup:anyExt>
                </mcpttiup:MCData-Service-Details>
                <mcpttiup:MCCommonCore-Service-Details>
                  <mcpttiup:IPv6-Required>true</mcpttiup:IPv6-Required>
                  <mcpttiup:Server-URI>sip:unit-242@fire.example</mcpttiup:Server-URI>
                  <mcpttiup:anyExt>
                    <mcpttiup:PDU-Session-Type>IPv4</mcpttiup:PDU-Session-Type>
                  </mcpttiup:anyExt>
                </mcpttiup:MCCommonCore-Service-Details>
                <mcpttiup:MCIdM-Service-Details>
                  <mcpttiup:IPv6-Required>true</mcpttiup:IPv6-Required>
                  <mcpttiup:Server-URI>sip:unit-245@fire.example</mcpttiup:Server-URI>
                  <mcpttiup:anyExt>
                    <mcpttiup:PDU-Session-Type>IPv4</mcpttiup:PDU-Session-Type>
                  </mcpttiup:anyExt>
                </mcpttiup:MCIdM-Service-Details>
                <mcpttiup:DN-Info DNN="text 253">
                  <mcpttiup:DN-AAA-Server>sip:unit-247@fire.example</mcpttiup:DN-AAA-Server>
                  <mcpttiup:credentials>
                    <mcpttiup:ID>text 248</mcpttiup:ID>
                  </mcpttiup:credentials>
                  <mcpttiup:Pap-parameters>
                    <mcpttiup:user-name>text 249</mcpttiup:user-name>
                    <mcpttiup:password>text 250</mcpttiup:password>
                  </mcpttiup:Pap-parameters>
                  <mcpttiup:Chap-parameters>
                    <mcpttiup:user-name>text 251</mcpttiup:user-name>
                    <mcpttiup:password>text 252</mcpttiup:password>
                  </mcpttiup:Chap-parameters>
                </mcpttiup:DN-Info>
                <mcpttiup:SNSSAI SNSSAI="text 256">
                  <mcpttiup:NSSAA-Server>sip:unit-254@fire.example</mcpttiup:NSSAA-Server>
                  <mcpttiup:credentials>
                    <mcpttiup:ID>text 255</mcpttiup:ID>
                  </mcpttiup:credentials>
                </mcpttiup:SNSSAI>
              </mcpttiup:anyExt>
            </mcpttiup:on-network>
            <mcpttiup:off-network>
              <mcpttiup:Timers>
                <mcpttiup:TFG1>58</mcpttiup:TFG1>
                <mcpttiup:TFG2>59</mcpttiup:TFG2>
                <mcpttiup:TFG3>60</mcpttiup:TFG3>
                <mcpttiup:TFG4>7</mcpttiup:TFG4>
                <mcpttiup:TFG5>62</mcpttiup:TFG5>
                <mcpttiup:TFG11>63</mcpttiup:TFG11>
                <mcpttiup:TFG12>64</mcpttiup:TFG12>
                <mcpttiup:TFG13>65</mcpttiup:TFG13>
                <mcpttiup:TFG14>66</mcpttiup:TFG14>
                <mcpttiup:TFP1>67</mcpttiup:TFP1>
                <mcpttiup:TFP2>52</mcpttiup:TFP2>
                <mcpttiup:TFP3>69</mcpttiup:TFP3>
                <mcpttiup:TFP4>70</mcpttiup:TFP4>
                <mcpttiup:TFP5>373</mcpttiup:TFP5>
                <mcpttiup:TFP6>72</mcpttiup:TFP6>
                <mcpttiup:TFP7>73</mcpttiup:TFP7>
                <mcpttiup:TFB1>90</mcpttiup:TFB1>
                <mcpttiup:TFB2>1</mcpttiup:TFB2>
                <mcpttiup:TFB3>25</mcpttiup:TFB3>
                <mcpttiup:T201>77</mcpttiup:T201>
                <mcpttiup:T203>78</mcpttiup:T203>
                <mcpttiup:T204>79</mcpttiup:T204>
                <mcpttiup:T205>80</mcpttiup:T205>
                <mcpttiup:T230>81</mcpttiup:T230>
                <mcpttiup:T233>82</mcpttiup:T233>
                <mcpttiup:TFE1>83</mcpttiup:TFE1>
                <mcpttiup:TFE2>3</mcpttiup:TFE2>
              </mcpttiup:Timers>
              <mcpttiup:Counters>
                <mcpttiup:CFP1>85</mcpttiup:CFP1>
                <mcpttiup:CFP3>86</mcpttiup:CFP3>
                <mcpttiup:CFP4>87</mcpttiup:CFP4>
                <mcpttiup:CFP6>88</mcpttiup:CFP6>
                <mcpttiup:CFG11>89</mcpttiup:CFG11>
                <mcpttiup:CFG12>90</mcpttiup:CFG12>
                <mcpttiup:C201>91</mcpttiup:C201>
                <mcpttiup:C204>92</mcpttiup:C204>
                <mcpttiup:C205>93</mcpttiup:C205>
              </mcpttiup:Counters>
            </mcpttiup:off-network>
          </mcpttiup:mcptt-UE-initial-configuration>
        </AccessInformationForPartnerMCPTTSystem>
      </MigratablePartnerMCPTTSystemInfo>
    </anyExt>
  </OnNetwork>
  <cp:ruleset>
    <cp:rule id="rule-222222222">
      <cp:conditions>
        <cp:identity>
          <cp:one id="sip:unit-297@fire.example"/>
          <cp:many domain="fire.example">
            <cp:except domain="fire.example" id="sip:unit-299@fire.example"/>
          </cp:many>
        </cp:identity>
        <cp:sphere value="text 301"/>
        <cp:validity>
          <cp:from>2026-03-01T14:30:00Z</cp:from>
          <cp:until>2026-03-01T14:30:00Z</cp:until>
        </cp:validity>
      </cp:conditions>
      <cp:actions>
        <allow-presence-status>true</allow-presence-status>
        <allow-request-presence>true</allow-request-presence>
        <allow-query-availability-for-private-calls>true</allow-query-availability-for-private-calls>
        <allow-enable-disable-user>true</allow-enable-disable-user>
        <allow-enable-disable-UE>true</allow-enable-disable-UE>
        <allow-create-delete-user-alias>true</allow-create-delete-user-alias>
        <allow-private-call>true</allow-private-call>
        <allow-manual-commencement>true</allow-manual-commencement>
        <allow-automatic-commencement>true</allow-automatic-commencement>
        <allow-force-auto-answer>true</allow-force-auto-answer>
        <allow-failure-restriction>true</allow-failure-restriction>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-emergency-private-call>true</allow-emergency-private-call>
        <allow-cancel-group-emergency>true</allow-cancel-group-emergency>
        <allow-cancel-private-emergency-call>true</allow-cancel-private-emergency-call>
        <allow-imminent-peril-call>true</allow-imminent-peril-call>
        <allow-cancel-imminent-peril>true</allow-cancel-imminent-peril>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
        <allow-cancel-emergency-alert>true</allow-cancel-emergency-alert>
        <allow-offnetwork>true</allow-offnetwork>
        <allow-imminent-peril-change>true</allow-imminent-peril-change>
        <allow-private-call-media-protection>true</allow-private-call-media-protection>
        <allow-private-call-floor-control-protection>true</allow-private-call-floor-control-protection>
        <allow-request-affiliated-groups>true</allow-request-affiliated-groups>
        <allow-request-to-affiliate-other-users>true</allow-request-to-affiliate-other-users>
        <allow-recommend-to-affiliate-other-users>true</allow-recommend-to-affiliate-other-users>
        <allow-private-call-to-any-user>true</allow-private-call-to-any-user>
        <allow-regroup>true</allow-regroup>
        <allow-private-call-participation>true</allow-private-call-participation>
        <allow-override-of-transmission>true</allow-override-of-transmission>
        <allow-manual-off-network-switch>true</allow-manual-off-network-switch>
        <allow-listen-both-overriding-and-overridden>true</allow-listen-both-overriding-and-overridden>
        <allow-transmit-during-override>true</allow-transmit-during-override>
        <allow-off-network-group-call-change-to-emergency>true</allow-off-network-group-call-change-to-emergency>
        <allow-revoke-transmit>true</allow-revoke-transmit>
        <allow-create-group-broadcast-group>true</allow-create-group-broadcast-group>
        <allow-create-user-broadcast-group>true</allow-create-user-broadcast-group>
        <anyExt>
          <allow-request-private-call-call-back>true</allow-request-private-call-call-back>
          <allow-cancel-private-call-call-back>true</allow-cancel-private-call-call-back>
          <allow-request-remote-initiated-ambient-listening>true</allow-request-remote-initiated-ambient-listening>
          <allow-request-locally-initiated-ambient-listening>true</allow-request-locally-initiated-ambient-listening>
          <allow-request-first-to-answer-call>true</allow-request-first-to-answer-call>
          <allow-request-remote-init-private-call>true</allow-request-remote-init-private-call>
          <allow-request-remote-init-group-call>true</allow-request-remote-init-group-call>
          <allow-query-functional-alias-other-user>true</allow-query-functional-alias-other-user>
          <allow-takeover-functional-alias-other-user>true</allow-takeover-functional-alias-other-user>
          <allow-location-info-when-talking>true</allow-location-info-when-talking>
          <allow-to-receive-private-call-from-any-user>true</allow-to-receive-private-call-from-any-user>
          <allow-to-receive-non-acknowledged-users-information>true</allow-to-receive-non-acknowledged-users-information>
          <allow-call-transfer>true</allow-call-transfer>
          <allow-call-transfer-to-any-user>true</allow-call-transfer-to-any-user>
          <allow-call-forwarding>true</allow-call-forwarding>
          <allow-call-forward-manual-input>true</allow-call-forward-manual-input>
          <allow-functional-alias-binding-with-group>true</allow-functional-alias-binding-with-group>
          <allow-activate-adhoc-group-emergency-alert>true</allow-activate-adhoc-group-emergency-alert>
          <allow-cancel-adhoc-group-emergency-alert>true</allow-cancel-adhoc-group-emergency-alert>
          <allow-to-recv-adhoc-group-emergency-alert-participants-info>true</allow-to-recv-adhoc-group-emergency-alert-participants-info>
          <allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group>true</allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group>
          <allow-adhoc-group-call>true</allow-adhoc-group-call>
          <allow-adhoc-group-call-participation>true</allow-adhoc-group-call-participation>
          <allow-emergency-adhoc-group-call>true</allow-emergency-adhoc-group-call>
          <allow-imminent-peril-adhoc-group-call>true</allow-imminent-peril-adhoc-group-call>
          <allow-to-recv-adhoc-group-call-participants-info>true</allow-to-recv-adhoc-group-call-participants-info>
          <allow-to-modify-adhoc-group-call-participants-info>true</allow-to-modify-adhoc-group-call-participants-info>
        </anyExt>
      </cp:actions>
      <cp:transformations/>
    </cp:rule>
  </cp:ruleset>
</mcptt-user-profile>
