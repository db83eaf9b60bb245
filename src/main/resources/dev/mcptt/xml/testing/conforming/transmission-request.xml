<?xml version="1.0" encoding="UTF-8"?>
<transmission-request xmlns="urn:3gpp:ns:transmissionRequest:1.0">
  <ssrc>3141592653</ssrc>
  <transmission-priority>200</transmission-priority>
  <user-id>sip:engine-7@fire.example</user-id>
  <track-info>
    <queueing-capability>1</queueing-capability>
    <participant-type>first-responder</participant-type>
    <transmission-participant-reference>77</transmission-participant-reference>
  </track-info>
  <transmission-indicator>4096</transmission-indicator>
</transmission-request>
