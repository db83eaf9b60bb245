<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0">
  <Report ReportType="NonEmergency">
    <TriggerId>periodic</TriggerId>
    <CurrentLocation>
      <CurrentServingEcgi>2380020101000110100000110000000011</CurrentServingEcgi>
      <CurrentCoordinate>
        <longitude>585725</longitude>
        <latitude>5189388</latitude>
        <anyExt>
          <altitude>14</altitude>
          <horizontalaccuracy>10</horizontalaccuracy>
        </anyExt>
      </CurrentCoordinate>
      <anyExt>
        <locTimestamp>2026-03-01T14:30:05Z</locTimestamp>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>
