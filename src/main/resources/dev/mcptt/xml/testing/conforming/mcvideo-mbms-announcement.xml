<?xml version="1.0" encoding="UTF-8"?>
<mcvideo-mbms-usage-info xmlns="urn:3gpp:ns:mcvideoMbmsUsage:1.0">
  <announcement>
    <TMGI>00A00132F820</TMGI>
    <QCI>65</QCI>
    <frequency>6300</frequency>
    <mbms-service-areas>
      <mbms-service-area-id>0011</mbms-service-area-id>
      <mbms-service-area-id>0012</mbms-service-area-id>
    </mbms-service-areas>
    <GPMS>2</GPMS>
    <report-suspension>true</report-suspension>
  </announcement>
  <version>1</version>
</mcvideo-mbms-usage-info>
