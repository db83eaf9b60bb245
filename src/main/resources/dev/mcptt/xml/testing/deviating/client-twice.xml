<?xml version="1.0" encoding="UTF-8"?>
<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcs10Set="urn:3gpp:mcsSettings:1.0">
  <entity id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31">
    <am-settings>
      <answer-mode>automatic</answer-mode>
    </am-settings>
    <mcs10Set:selected-user-profile-index>
      <mcs10Set:user-profile-index>1</mcs10Set:user-profile-index>
    </mcs10Set:selected-user-profile-index>
    <mcs10Set:multiplex-support>false</mcs10Set:multiplex-support>
  </entity>
  <entity id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31"/>
</poc-settings>
