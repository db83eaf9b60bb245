<?xml version="1.0" encoding="UTF-8"?>
<mcdataregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0">
  <mcdataregroup-Params>
    <preconfig-group-id>
      <preconfigured-group>sip:regroup-template@fire.example</preconfigured-group>
    </preconfig-group-id>
    <mcdata-regroup-uri>
      <mcdata-regroup-uri>sip:regroup-12@fire.example</mcdata-regroup-uri>
    </mcdata-regroup-uri>
    <groups-for-regroup>
      <group>sip:station-north@fire.example</group>
      <group>sip:station-south@fire.example</group>
    </groups-for-regroup>
    <regroup-action>create</regroup-action>
  </mcdataregroup-Params>
</mcdataregroup>
