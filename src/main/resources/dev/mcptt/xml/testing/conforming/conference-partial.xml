<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="sip:station-south@fire.example" state="partial" version="2">
  <users state="partial">
    <user entity="sip:engine-7@fire.example" state="deleted"/>
    <user entity="sip:ladder-2@fire.example" state="partial">
      <endpoint entity="sip:192.0.2.2" state="partial">
        <status>connected</status>
      </endpoint>
    </user>
  </users>
</conference-info>
