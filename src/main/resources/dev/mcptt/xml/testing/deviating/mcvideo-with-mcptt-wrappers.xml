<?xml version="1.0" encoding="UTF-8"?>
<mcvideoinfo xmlns="urn:3gpp:ns:mcvideoInfo:1.0">
  <mcvideo-Params>
    <session-type>prearranged</session-type>
    <mcvideo-request-uri type="Normal"><mcvideoURI>sip:station-south@fire.example</mcvideoURI></mcvideo-request-uri>
    <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
    <alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind>
    <mcvideo-client-id type="Normal"><mcvideoString>urn:uuid:6f1c2a90-3b7e-4d55-9a10-0c4e8b7d2f31</mcvideoString></mcvideo-client-id>
  </mcvideo-Params>
</mcvideoinfo>
