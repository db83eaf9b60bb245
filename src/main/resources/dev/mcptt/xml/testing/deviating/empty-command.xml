<?xml version="1.0" encoding="UTF-8"?>
<command-list xmlns="urn:3gpp:ns:affiliationCommand:1.0">
</command-list>
