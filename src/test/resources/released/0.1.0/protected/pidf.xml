<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPI10="urn:3gpp:ns:mcpttPresInfo:1.0" xmlns:mcpttPIFA10="urn:3gpp:ns:mcpttPresInfoFA:1.0" entity="sip:vx2fabUVkT6Mgu75QHMwyLrXl755/VQ2uefRvnSFOMohFM4C4Cwa;iv=K7tPQniIO2bKAiV2;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org">
  <tuple id="id-2">
    <status>
      <basic>open</basic>
      <mcpttPI10:affiliation group="sip:ZwmdLH9TBb6YBg9Y+8NrPmNO6p8KfehX/I78x0cvszc6qYn6s9bV;iv=NjSxcOqR6WMkvXkj;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" client="sip:unit-5@fire.example" status="affiliating" expires="2026-03-01T14:30:07"/>
      <mcpttPIFA10:functionalAlias functionalAliasID="sip:7VIQJtFQzSA8wfQaM9nt+Hyk/nD5s7pknzPsFaoujJ0eHT4xv8rz;iv=SGvg7s8iD7mS2IO2;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" user="sip:unit-9@fire.example" status="activating" expires="2026-03-01T14:30:11"/>
      <mcpttPI10:functionalAlias functionalAliasID="sip:xprvFhgQRNAFfqNSBoII4zrsi8rYmHXCbE2FFH5l6y0IcndsEvvrOQ==;iv=kHxrrYKMKZgdi3W5;key-id=IAAAAQ==;alg=128-aes-gcm@mc1-encryption.3gppnetwork.org" expires="2026-03-01T14:30:13"/>
      <mcpttPIFA10:take-over>true</mcpttPIFA10:take-over>
    </status>
    <contact priority="0.75">sip:unit-16@fire.example</contact>
    <note xml:lang="en">note-17</note>
    <timestamp>2026-03-01T14:30:18</timestamp>
  </tuple>
  <note xml:lang="en">note-19</note>
  <mcpttPI10:p-id>p-id-20</mcpttPI10:p-id>
  <mcpttPIFA10:p-id-fa>p-id-fa-21</mcpttPIFA10:p-id-fa>
  <mcpttPI10:groupStatus ModifiedBy="sip:unit-22@fire.example">in-peril</mcpttPI10:groupStatus>
  <mcpttPI10:additionalData groupBroadcastAlias="sip:unit-24@fire.example" groupRegroupAlias="sip:unit-25@fire.example" groupCallOngoing="true"/>
  <mcpttPIFA10:take-over>false</mcpttPIFA10:take-over>
</presence>
