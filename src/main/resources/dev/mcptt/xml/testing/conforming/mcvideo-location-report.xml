<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcvideoLocationInfo:1.0">
  <Report ReportType="NonEmergency">
    <TriggerId>periodic</TriggerId>
    <CurrentLocation>
      <CurrentServingEcgi type="Normal"><Ecgi>2380020101000110100000110000000011</Ecgi></CurrentServingEcgi>
      <CurrentCoordinate>
        <longitude type="Normal"><threebytes>585725</threebytes></longitude>
        <latitude type="Normal"><threebytes>5189388</threebytes></latitude>
        <anyExt>
          <altitude type="Normal"><twobytes>14</twobytes></altitude>
          <horizontalaccuracy type="Normal"><onebyteunsignedhalfrange>10</onebyteunsignedhalfrange></horizontalaccuracy>
        </anyExt>
      </CurrentCoordinate>
      <anyExt>
        <locTimestamp>2026-03-01T14:30:05Z</locTimestamp>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>
