<?xml version="1.0" encoding="UTF-8"?>
<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter">
  <ns-bindings>
    <ns-binding prefix="pidf" urn="urn:ietf:params:xml:ns:pidf"/>
    <ns-binding prefix="mcpttPIFA10" urn="urn:3gpp:ns:mcpttPresInfoFA:1.0"/>
  </ns-bindings>
  <filter id="1">
    <what>
      <include>//pidf:presence/pidf:tuple[@id="sip:engine-7@fire.example"]</include>
    </what>
  </filter>
</filter-set>
