<?xml version="1.0" encoding="UTF-8"?>
<command-list xmlns="urn:3gpp:ns:affiliationCommand:1.0"><affiliate><group>sip:unit-1@fire.example</group></affiliate><de-affiliate><group>sip:unit-2@fire.example</group></de-affiliate></command-list>
