<?xml version="1.0" encoding="UTF-8"?>
<mcptt-mbs-usage-info xmlns="urn:3gpp:ns:mcpttMbsUsage:1.0">
  <ue-session-join-notification>
    <mbs-multicast-joining-status>ue-session-join</mbs-multicast-joining-status>
    <mbs-session-id>00B00132F820</mbs-session-id>
    <session-id>sip:session-58@fire.example</session-id>
  </ue-session-join-notification>
  <version>1</version>
</mcptt-mbs-usage-info>
