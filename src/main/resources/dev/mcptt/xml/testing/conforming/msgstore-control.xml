<?xml version="1.0" encoding="UTF-8"?>
<msgstore-ctrl-command-list xmlns="urn:3gpp:ns:msgstoreControlRequest:1.0">
  <enable>
    <group>sip:station-north@fire.example</group>
    <private>sip:dispatch@fire.example</private>
  </enable>
  <disable>
    <group>sip:station-south@fire.example</group>
    <private>sip:ladder-2@fire.example</private>
  </disable>
</msgstore-ctrl-command-list>
