<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcpttPIFA10="urn:3gpp:ns:mcpttPresInfoFA:1.0" entity="sip:engine-7@fire.example">
  <mcpttPIFA10:p-id-fa>publish-9</mcpttPIFA10:p-id-fa>
  <tuple id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <status>
      <mcpttPIFA10:functionalAlias functionalAliasID="sip:incident-commander@fire.example"/>
    </status>
  </tuple>
</presence>
