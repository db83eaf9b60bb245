<?xml version="1.0" encoding="UTF-8"?>
<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" xmlns:mcpttCI10="urn:3gpp:ns:mcpttConfInfo:1.0" entity="sip:station-south@fire.example" state="full" version="1">
  <conference-description/>
  <users state="full">
    <user entity="sip:engine-7@fire.example">
      <endpoint entity="sip:192.0.2.7">
        <mcpttCI10:functional-alias>sip:incident-commander@fire.example</mcpttCI10:functional-alias>
        <status>connected</status>
      </endpoint>
    </user>
    <user entity="sip:ladder-2@fire.example">
      <endpoint entity="sip:192.0.2.2">
        <status>alerting</status>
      </endpoint>
    </user>
  </users>
</conference-info>
