<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcvideoLocationInfo:1.0">
  <Request RequestId="req-41"/>
</location-info>
