<?xml version="1.0" encoding="UTF-8"?>
<mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="fire.example" XUI-URI="sip:unit-17@fire.example" Instance-ID-URN="sip:unit-18@fire.example">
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
  <common>
    <private-call>
      <Max-Simul-Call-N10>2</Max-Simul-Call-N10>
    </private-call>
    <MCPTT-Group-Call>
      <Max-Simul-Call-N4>9</Max-Simul-Call-N4>
      <Max-Simul-Trans-N5>10</Max-Simul-Trans-N5>
      <Prioritized-MCPTT-Group>
        <MCPTT-Group-Priority>
          <MCPTT-Group-ID>sip:unit-10@fire.example</MCPTT-Group-ID>
          <group-priority-hierarchy>5</group-priority-hierarchy>
        </MCPTT-Group-Priority>
      </Prioritized-MCPTT-Group>
    </MCPTT-Group-Call>
  </common>
  <on-network>
    <IPv6Preferred>true</IPv6Preferred>
    <Relay-Service>true</Relay-Service>
    <Relayed-MCPTT-Group>
      <MCPTT-Group-ID>sip:unit-14@fire.example</MCPTT-Group-ID>
      <Relay-Service-Code>text 15</Relay-Service-Code>
    </Relayed-MCPTT-Group>
  </on-network>
</mcptt-UE-configuration>
