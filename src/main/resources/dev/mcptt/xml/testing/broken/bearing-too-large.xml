<?xml version="1.0" encoding="UTF-8"?>
<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0">
  <Report ReportID="req-41" ReportType="Emergency">
    <CurrentLocation>
      <CurrentCoordinate>
        <longitude type="Normal"><threebytes>13483787</threebytes></longitude>
        <latitude type="Normal"><threebytes>11506271</threebytes></latitude>
      </CurrentCoordinate>
      <anyExt>
        <CurrentServingNcgi type="Normal"><anyExt><Ncgi>238002011110110000000000010100000000000010</Ncgi></anyExt></CurrentServingNcgi>
        <CL_BearingAndSpeed type="Normal"><BearingAndSpeed>31FF004800FFFF</BearingAndSpeed></CL_BearingAndSpeed>
      </anyExt>
    </CurrentLocation>
  </Report>
</location-info>
