<?xml version="1.0" encoding="UTF-8"?>
<xcap-diff xmlns="urn:ietf:params:xml:ns:xcap-diff" xcap-root="sip:unit-9@fire.example">
  <document sel="sip:unit-1@fire.example" new-etag="text 2" previous-etag="text 3">
    <body-not-changed/>
  </document>
  <element sel="text 4" exists="true"/>
  <attribute sel="text 7" exists="true">text 6</attribute>
</xcap-diff>
