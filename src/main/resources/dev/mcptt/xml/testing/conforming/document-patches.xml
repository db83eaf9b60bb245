<?xml version="1.0" encoding="UTF-8"?>
<xcap-diff xmlns="urn:ietf:params:xml:ns:xcap-diff" xmlns:g="urn:oma:xml:poc:list-service" xmlns:mcs="urn:3gpp:ns:mcpttGroupInfo:1.0" xcap-root="https://gms.fire.example/xcap/">
  <document sel="org.openmobilealliance.groups/global/byGroupID/sip:north@fire.example" new-etag="n9" previous-etag="n8">
    <add sel="g:group/g:list-service/g:list"><g:entry uri="sip:ladder-2@fire.example"/></add>
    <remove sel="g:group/g:list-service/mcs:on-network-max-participant-count"/>
  </document>
</xcap-diff>
