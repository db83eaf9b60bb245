<?xml version="1.0" encoding="UTF-8"?>
<mcptt-UE-initial-configuration xmlns="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" domain="fire.example" XUI-URI="sip:unit-115@fire.example" Instance-ID-URN="sip:unit-116@fire.example">
  <mcptt-UE-id>
    <Instance-ID-URN>sip:unit-1@fire.example</Instance-ID-URN>
    <IMEI-range>
      <TAC>22222222</TAC>
      <SNR>222222</SNR>
      <SNR-range>
        <Low-SNR>222222</Low-SNR>
        <High-SNR>222222</High-SNR>
      </SNR-range>
    </IMEI-range>
  </mcptt-UE-id>
  <name>t6</name>
  <Default-user-profile User-ID="sip:unit-7@fire.example" user-profile-index="9"/>
  <on-network>
    <Timers>
      <T100>10</T100>
      <T101>11</T101>
      <T103>12</T103>
      <T104>13</T104>
      <T132>14</T132>
    </Timers>
    <HPLMN PLMN="text 37">
      <service>
        <MCPTT-to-con-ref>text 14</MCPTT-to-con-ref>
        <MC-common-core-to-con-ref>text 15</MC-common-core-to-con-ref>
        <MC-ID-to-con-ref>text 16</MC-ID-to-con-ref>
        <anyExt>
          <MCPTT-ref-SNSSAI>text 17</MCPTT-ref-SNSSAI>
          <MCData-ref-SNSSAI>text 18</MCData-ref-SNSSAI>
          <MCVideo-ref-SNSSAI>text 19</MCVideo-ref-SNSSAI>
          <MC-common-core-ref-SNSSAI>text 20</MC-common-core-ref-SNSSAI>
          <MC-ID-ref-SNSSAI>text 21</MC-ID-ref-SNSSAI>
        </anyExt>
      </service>
      <VPLMN PLMN="text 33">
        <service>
          <MCPTT-to-con-ref>text 22</MCPTT-to-con-ref>
          <MC-common-core-to-con-ref>text 23</MC-common-core-to-con-ref>
          <MC-ID-to-con-ref>text 24</MC-ID-to-con-ref>
          <anyExt>
            <MCPTT-ref-SNSSAI>text 25</MCPTT-ref-SNSSAI>
            <MCData-ref-SNSSAI>text 26</MCData-ref-SNSSAI>
            <MCVideo-ref-SNSSAI>text 27</MCVideo-ref-SNSSAI>
            <MC-common-core-ref-SNSSAI>text 28</MC-common-core-ref-SNSSAI>
            <MC-ID-ref-SNSSAI>text 29</MC-ID-ref-SNSSAI>
          </anyExt>
        </service>
        <anyExt>
          <SNSSAI SNSSAI="text 32">
            <NSSAA-Server>sip:unit-30@fire.example</NSSAA-Server>
            <credentials>
              <ID>text 31</ID>
            </credentials>
          </SNSSAI>
        </anyExt>
      </VPLMN>
      <anyExt>
        <SNSSAI SNSSAI="text 36">
          <NSSAA-Server>sip:unit-34@fire.example</NSSAA-Server>
          <credentials>
            <ID>text 35</ID>
          </credentials>
        </SNSSAI>
      </anyExt>
    </HPLMN>
    <App-Server-Info>
      <idms-auth-endpoint>sip:unit-38@fire.example</idms-auth-endpoint>
      <idms-token-endpoint>sip:unit-39@fire.example</idms-token-endpoint>
      <http-proxy>sip:unit-40@fire.example</http-proxy>
      <gms>sip:unit-41@fire.example</gms>
      <cms>sip:unit-42@fire.example</cms>
      <kms>sip:unit-43@fire.example</kms>
      <tls-tunnel-auth-method>
        <mutual-authentication>false</mutual-authentication>
        <x509>text 45</x509>
        <key>text 46</key>
      </tls-tunnel-auth-method>
    </App-Server-Info>
    <GMS-URI>sip:unit-47@fire.example</GMS-URI>
    <group-creation-XUI>sip:unit-48@fire.example</group-creation-XUI>
    <GMS-XCAP-root-URI>sip:unit-49@fire.example</GMS-XCAP-root-URI>
    <CMS-XCAP-root-URI>sip:unit-50@fire.example</CMS-XCAP-root-URI>
    <integrity-protection-enabled>true</integrity-protection-enabled>
    <confidentiality-protection-enabled>true</confidentiality-protection-enabled>
    <anyExt>
      <MCPTT-Service-Details>
        <IPv6-Required>true</IPv6-Required>
        <Server-URI>sip:unit-54@fire.example</Server-URI>
        <anyExt>
          <PDU-Session-Type>IPv4</PDU-Session-Type>
        </anyExt>
      </MCPTT-Service-Details>
      <MCVideo-Service-Details>
        <IPv6-Required>true</IPv6-Required>
        <Server-URI>sip:unit-57@fire.example</Server-URI>
        <anyExt>
          <PDU-Session-Type>IPv4</PDU-Session-Type>
        </anyExt>
      </MCVideo-Service-Details>
      <MCData-Service-Details>
        <IPv6-Required>true</IPv6-Required>
        <Server-URI>sip:unit-60@fire.example</Server-URI>
        <anyExt>
          <PDU-Session-Type>IPv4</PDU-Session-Type>
        </anyExt>
      </MCData-Service-Details>
      <MCCommonCore-Service-Details>
        <IPv6-Required>true</IPv6-Required>
        <Server-URI>sip:unit-63@fire.example</Server-URI>
        <anyExt>
          <PDU-Session-Type>IPv4</PDU-Session-Type>
        </anyExt>
      </MCCommonCore-Service-Details>
      <MCIdM-Service-Details>
        <IPv6-Required>true</IPv6-Required>
        <Server-URI>sip:unit-66@fire.example</Server-URI>
        <anyExt>
          <PDU-Session-Type>IPv4</PDU-Session-Type>
        </anyExt>
      </MCIdM-Service-Details>
      <DN-Info DNN="text 74">
        <DN-AAA-Server>sip:unit-68@fire.example</DN-AAA-Server>
        <credentials>
          <ID>text 69</ID>
        </credentials>
        <Pap-parameters>
          <user-name>text 70</user-name>
          <password>text 71</password>
        </Pap-parameters>
        <Chap-parameters>
          <user-name>text 72</user-name>
          <password>text 73</password>
        </Chap-parameters>
      </DN-Info>
      <SNSSAI SNSSAI="text 77">
        <NSSAA-Server>sip:unit-75@fire.example</NSSAA-Server>
        <credentials>
          <ID>text 76</ID>
        </credentials>
      </SNSSAI>
    </anyExt>
  </on-network>
  <off-network>
    <Timers>
      <TFG1>79</TFG1>
      <TFG2>80</TFG2>
      <TFG3>81</TFG3>
      <TFG4>24</TFG4>
      <TFG5>83</TFG5>
      <TFG11>84</TFG11>
      <TFG12>85</TFG12>
      <TFG13>86</TFG13>
      <TFG14>87</TFG14>
      <TFP1>88</TFP1>
      <TFP2>8</TFP2>
      <TFP3>90</TFP3>
      <TFP4>91</TFP4>
      <TFP5>30</TFP5>
      <TFP6>93</TFP6>
      <TFP7>94</TFP7>
      <TFB1>348</TFB1>
      <TFB2>4</TFB2>
      <TFB3>42</TFB3>
      <T201>98</T201>
      <T203>99</T203>
      <T204>100</T204>
      <T205>101</T205>
      <T230>102</T230>
      <T233>103</T233>
      <TFE1>104</TFE1>
      <TFE2>6</TFE2>
    </Timers>
    <Counters>
      <CFP1>106</CFP1>
      <CFP3>107</CFP3>
      <CFP4>108</CFP4>
      <CFP6>109</CFP6>
      <CFG11>110</CFG11>
      <CFG12>111</CFG12>
      <C201>112</C201>
      <C204>113</C204>
      <C205>114</C205>
    </Counters>
  </off-network>
</mcptt-UE-initial-configuration>
