<?xml version="1.0" encoding="UTF-8"?>
<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcptt10Set="urn:3gpp:ns:mcpttSettings:1.0">
  <entity id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <mcptt10Set:affiliations>
      <mcptt10Set:group URI="sip:station-north@fire.example" status="affiliated" expires="3600"/>
    </mcptt10Set:affiliations>
  </entity>
</poc-settings>
