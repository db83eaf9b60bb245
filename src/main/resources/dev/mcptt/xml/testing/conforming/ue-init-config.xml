<?xml version="1.0" encoding="UTF-8"?>
<mcptt-UE-initial-configuration xmlns="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" domain="fire.example">
  <on-network>
    <Timers>
      <T100>2</T100>
      <T101>2</T101>
      <T103>5</T103>
      <T104>3</T104>
      <T132>4</T132>
    </Timers>
    <HPLMN PLMN="00101">
      <service>
        <MCPTT-to-con-ref>mcptt</MCPTT-to-con-ref>
        <MC-common-core-to-con-ref>mccore</MC-common-core-to-con-ref>
        <MC-ID-to-con-ref>mcid</MC-ID-to-con-ref>
      </service>
    </HPLMN>
    <App-Server-Info>
      <idms-auth-endpoint>https://id.fire.example/login</idms-auth-endpoint>
      <idms-token-endpoint>https://id.fire.example/token</idms-token-endpoint>
      <http-proxy>https://proxy.fire.example</http-proxy>
      <gms>https://gms.fire.example</gms>
      <cms>https://cms.fire.example</cms>
      <kms>https://kms.fire.example</kms>
      <tls-tunnel-auth-method>
        <mutual-authentication>true</mutual-authentication>
        <key>made-up-tunnel-secret</key>
      </tls-tunnel-auth-method>
    </App-Server-Info>
    <GMS-URI>sip:gms@fire.example</GMS-URI>
    <group-creation-XUI>sip:groups@fire.example</group-creation-XUI>
    <GMS-XCAP-root-URI>https://gms.fire.example/xcap</GMS-XCAP-root-URI>
    <CMS-XCAP-root-URI>https://cms.fire.example/xcap</CMS-XCAP-root-URI>
    <integrity-protection-enabled>true</integrity-protection-enabled>
    <confidentiality-protection-enabled>false</confidentiality-protection-enabled>
  </on-network>
</mcptt-UE-initial-configuration>
