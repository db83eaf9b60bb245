<?xml version="1.0" encoding="UTF-8"?>
<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter">
  <ns-bindings>
    <ns-binding prefix="pidf" urn="urn:ietf:params:xml:ns:pidf"/>
    <ns-binding prefix="mcpttPI10" urn="urn:3gpp:ns:mcpttPresInfo:1.0"/>
  </ns-bindings>
  <filter id="1">
    <what>
      <include>//pidf:presence/pidf:tuple[@id="urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31"]</include>
    </what>
  </filter>
</filter-set>
