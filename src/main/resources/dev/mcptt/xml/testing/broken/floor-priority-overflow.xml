<?xml version="1.0" encoding="UTF-8"?>
<mcptt-floor-request xmlns="urn:3gpp:ns:mcpttFloorRequest:1.0">
  <floor-type>general</floor-type>
  <ssrc>3141592653</ssrc>
  <floor-priority>456</floor-priority>
  <user-id>sip:engine-7@fire.example</user-id>
  <track-info>
    <queueing-capability>1</queueing-capability>
    <participant-type>first-responder</participant-type>
    <floor-participant-reference>77</floor-participant-reference>
  </track-info>
  <floor-indicator>5120</floor-indicator>
</mcptt-floor-request>
