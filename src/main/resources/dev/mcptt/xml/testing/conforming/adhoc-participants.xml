<?xml version="1.0" encoding="UTF-8"?>
<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists" xmlns:mcpttResLists="urn:3gpp:ns:mcpttResLists:1.0">
  <list>
    <entry uri="sip:ladder-2@fire.example">
      <mcpttResLists:functional-alias>sip:incident-commander@fire.example</mcpttResLists:functional-alias>
    </entry>
    <entry uri="sip:rescue-4@fire.example"/>
  </list>
</resource-lists>
