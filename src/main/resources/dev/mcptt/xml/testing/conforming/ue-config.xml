<?xml version="1.0" encoding="UTF-8"?>
<mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="fire.example">
  <mcptt-UE-id>
    <IMEI-range>
      <TAC>00440112</TAC>
    </IMEI-range>
  </mcptt-UE-id>
  <common>
    <private-call>
      <Max-Simul-Call-N10>1</Max-Simul-Call-N10>
    </private-call>
    <MCPTT-Group-Call>
      <Max-Simul-Call-N4>2</Max-Simul-Call-N4>
      <Max-Simul-Trans-N5>1</Max-Simul-Trans-N5>
      <Prioritized-MCPTT-Group>
        <MCPTT-Group-Priority>
          <MCPTT-Group-ID>sip:north@fire.example</MCPTT-Group-ID>
          <group-priority-hierarchy>7</group-priority-hierarchy>
        </MCPTT-Group-Priority>
      </Prioritized-MCPTT-Group>
    </MCPTT-Group-Call>
  </common>
  <on-network>
    <IPv6Preferred>true</IPv6Preferred>
    <Relay-Service>false</Relay-Service>
  </on-network>
</mcptt-UE-configuration>
