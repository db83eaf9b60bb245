<?xml version="1.0" encoding="UTF-8"?>
<mcptt-mbs-usage-info xmlns="urn:3gpp:ns:mcpttMbsUsage:1.0">
  <mbs-listening-status>
    <mbs-listening-status>listening</mbs-listening-status>
    <unicast-listening-status>not-listening</unicast-listening-status>
    <session-id>sip:session-58@fire.example</session-id>
    <mbs-session-id>00B00132F820</mbs-session-id>
  </mbs-listening-status>
  <version>1</version>
</mcptt-mbs-usage-info>
