<?xml version="1.0" encoding="UTF-8"?>
<mvdata-mbs-usage-info xmlns="urn:3gpp:ns:mvdataMbsUsage:1.0">
  <announcement>
    <mbs-session-info>
      <mbs-session-id>00B00132F820</mbs-session-id>
      <mbs-session-mode>multicast</mbs-session-mode>
      <GPMS>2</GPMS>
      <report-ue-session-join-notification>true</report-ue-session-join-notification>
      <multicast-mbs-session-related-info>
        <DNN>mcdata.fire.example</DNN>
        <IPInformation>
          <IPInformationListEntry>
            <IPv4Address>233.252.0.7</IPv4Address>
          </IPInformationListEntry>
        </IPInformation>
        <MC-ID-ref-SNSSAI>1-00A1B2</MC-ID-ref-SNSSAI>
      </multicast-mbs-session-related-info>
    </mbs-session-info>
  </announcement>
  <version>1</version>
</mvdata-mbs-usage-info>
