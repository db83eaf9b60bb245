<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mcvideoPI10="urn:3gpp:ns:mcvideoPresInfo:1.0" entity="sip:engine-7@fire.example">
  <tuple id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <status>
      <mcvideoPI10:affiliation group="sip:station-north@fire.example"/>
      <mcvideoPI10:affiliation group="sip:station-south@fire.example"/>
    </status>
  </tuple>
  <mcvideoPI10:p-id>publish-8</mcvideoPI10:p-id>
</presence>
