<?xml version="1.0" encoding="UTF-8"?>
<mcvideoregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0">
  <mcvideoregroup-Params>
    <preconfig-group-id>
      <preconfigured-group>sip:regroup-template@fire.example</preconfigured-group>
    </preconfig-group-id>
    <mcvideo-regroup-uri>
      <mcvideo-regroup-uri>sip:regroup-12@fire.example</mcvideo-regroup-uri>
    </mcvideo-regroup-uri>
    <groups-for-regroup>
      <group>sip:station-north@fire.example</group>
      <group>sip:station-south@fire.example</group>
    </groups-for-regroup>
    <regroup-action>create</regroup-action>
  </mcvideoregroup-Params>
</mcvideoregroup>
