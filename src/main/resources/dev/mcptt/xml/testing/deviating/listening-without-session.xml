<?xml version="1.0" encoding="UTF-8"?>
<mcptt-mbms-usage-info xmlns="urn:3gpp:ns:mcpttMbmsUsage:1.0">
  <mbms-listening-status>
    <mbms-listening-status>listening</mbms-listening-status>
    <TMGI>00A00132F820</TMGI>
    <anyExt>
      <mbms-reception-quality>4</mbms-reception-quality>
    </anyExt>
  </mbms-listening-status>
  <version>1</version>
</mcptt-mbms-usage-info>
