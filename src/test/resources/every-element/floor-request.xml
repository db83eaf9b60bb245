<?xml version="1.0" encoding="UTF-8"?>
<mcptt-floor-request xmlns="urn:3gpp:ns:mcpttFloorRequest:1.0">
  <floor-type>general</floor-type>
  <ssrc>3</ssrc>
  <floor-priority>4</floor-priority>
  <user-id>sip:unit-4@fire.example</user-id>
  <track-info>
    <queueing-capability>1</queueing-capability>
    <participant-type>participant-type-6</participant-type>
    <floor-participant-reference>8</floor-participant-reference>
  </track-info>
  <floor-indicator>9</floor-indicator>
</mcptt-floor-request>
