<?xml version="1.0" encoding="UTF-8"?>
<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter" package="package-1">
  <ns-bindings>
    <ns-binding prefix="prefix-2" urn="sip:unit-3@fire.example"/>
  </ns-bindings>
  <filter id="id-4" uri="sip:unit-5@fire.example" remove="true" enabled="true">
    <what>
      <include type="xpath">include-9</include>
      <exclude type="xpath">exclude-11</exclude>
    </what>
    <trigger>
      <changed from="from-12" to="to-13" by="1.5">changed-15</changed>
      <added>added-16</added>
      <removed>removed-17</removed>
    </trigger>
  </filter>
  <filter id="other" domain="fire.example"/>
</filter-set>
