<?xml version="1.0" encoding="UTF-8"?>
<command-list xmlns="urn:3gpp:ns:affiliationCommand:1.0">
  <affiliate>
    <group>sip:station-north@fire.example</group>
  </affiliate>
  <de-affiliate>
    <group>sip:station-south@fire.example</group>
  </de-affiliate>
</command-list>
