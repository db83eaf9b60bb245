<?xml version="1.0" encoding="UTF-8"?>
<xcap-diff xmlns="urn:ietf:params:xml:ns:xcap-diff" xcap-root="https://gms.fire.example/xcap/">
  <document sel="org.openmobilealliance.groups/global/byGroupID/sip:north@fire.example" new-etag="n8" previous-etag="n7"/>
  <document sel="org.openmobilealliance.groups/global/byGroupID/sip:drill@fire.example" previous-etag="d2"/>
</xcap-diff>
