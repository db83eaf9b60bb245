<?xml version="1.0" encoding="UTF-8"?>
<mcptt-mbms-usage-info xmlns="urn:3gpp:ns:mcpttMbmsUsage:1.0">
  <mbms-suspension-status>
    <mbms-suspension-status>suspending</mbms-suspension-status>
    <number-of-reported-bearers>3</number-of-reported-bearers>
    <suspended-TMGI>00A00132F820</suspended-TMGI>
    <other-TMGI>00A00232F820</other-TMGI>
  </mbms-suspension-status>
  <version>1</version>
</mcptt-mbms-usage-info>
