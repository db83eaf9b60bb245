<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0">
  <Request RequestId="req-41" refresh="true">
    <anyExt>
      <LocationFilter>
        <AreaIdentifier>harbour</AreaIdentifier>
        <AreaIn>true</AreaIn>
      </LocationFilter>
    </anyExt>
  </Request>
</location-info>
