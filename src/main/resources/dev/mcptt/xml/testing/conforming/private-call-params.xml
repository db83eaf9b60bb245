<?xml version="1.0" encoding="UTF-8"?>
<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
  <anyExt>
    <private-call-params>
      <floor-control/>
      <implicit-floor/>
      <manual-commencement/>
    </private-call-params>
  </anyExt>
</mcpttinfo>
